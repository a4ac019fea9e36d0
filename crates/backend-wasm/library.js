// The module's one import of our own, linked by emcc's --js-library.
/* global mergeInto, LibraryManager, Module */
mergeInto(LibraryManager.library, {
  caraway_call_back: function (callback) {
    return Module["onCallback"](callback);
  },
});
