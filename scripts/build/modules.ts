/** The WebAssembly modules. */

export interface Module {
  name: string;
  /** Cargo's profile for it. */
  profile: string;
  /** Whether it is built without the fallback. */
  isCore: boolean;
  /** What starts the names of the scripts that go with it. */
  prefix: string;
  /** What a program imports to run on it. */
  entry: string;
}

export const MODULES: Module[] = [
  { name: "caraway", profile: "wasm", isCore: false, prefix: "", entry: "@caraway/spice" },
  { name: "caraway-core", profile: "wasm-core", isCore: true, prefix: "core-", entry: "@caraway/spice/core" },
];
