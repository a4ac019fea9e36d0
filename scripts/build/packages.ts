/** Compiles the npm packages, and puts in them the files that are not TypeScript. */
import { copyFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run, runTool } from "../support/commands.js";

export function buildPackages(): void {
  // Types are checked by `npm run lint`; leaving that out here makes a rebuild several times faster.
  runTool("typescript/bin/tsc", ["--build", "--noCheck", "npm/spice"]);
  run(process.execPath, ["npm/kernels/copy-data.js"]);
  copy("npm/backend-contract/src/generated/catalog.json", "npm/backend-contract/dist/catalog.json");
  if (existsSync(join(ROOT, "npm/backend-wasm/build/caraway.mjs"))) {
    copy("npm/backend-wasm/build/caraway.mjs", "npm/backend-wasm/dist/glue.js");
    copy("npm/backend-wasm/build/caraway.wasm", "npm/backend-wasm/dist/caraway.wasm");
  }
}

function copy(from: string, to: string): void {
  copyFileSync(join(ROOT, from), join(ROOT, to));
}
