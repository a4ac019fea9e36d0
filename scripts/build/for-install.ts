/** The build for an install from git: the addon, and the WebAssembly module if its tools are there. */
import { main } from "../support/commands.js";
import { buildAddon, generate } from "./native.js";
import { buildPackages } from "./packages.js";
import { buildModule, canBuildModule } from "./wasm.js";

await main(() => {
  generate();
  buildAddon();
  if (canBuildModule()) buildModule();
  else console.error('Emscripten or its Rust target is missing, so only { backend: "node" } will work.');
  buildPackages();
});
