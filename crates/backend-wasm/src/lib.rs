//! The C ABI that Emscripten links into Caraway's WebAssembly module.
