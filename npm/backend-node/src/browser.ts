/** What bundlers get in place of this package when they build for a browser, so that the addon stays out. */

/** Refuses, since a browser cannot load an addon. */
export function createNodeBackend(): never {
  throw new Error('The "node" backend needs Node. In a browser, use { backend: "wasm" }.');
}
