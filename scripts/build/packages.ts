/** Compiles the npm packages, and puts in them the files that are not TypeScript. */
import { copyFileSync, cpSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT, runTool } from "../support/commands.js";
import { PORTABLE_PACKAGES } from "../support/manifests.js";
import { writeBlobWorker } from "./blob-worker.js";
import { writeBundles } from "./bundles.js";
import { writeCommonJs } from "./commonjs.js";
import { writeEmbedded } from "./embedded.js";
import { copyModule } from "./glue.js";
import { MODULES } from "./modules.js";
import { writeStarterYears } from "./starter-years/main.js";

export function buildPackages(): void {
  // Types are checked by `npm run lint`; leaving that out here makes a rebuild several times faster.
  runTool("typescript/bin/tsc", ["--build", "--noCheck", "npm/spice"]);
  writeBundles();
  const filter = (file: string): boolean => !basename(file).startsWith(".");
  cpSync(join(ROOT, "crates/kernels/data"), join(ROOT, "npm/kernels/dist/data"), { recursive: true, filter });
  writeStarterYears();
  copy("npm/backend-contract/src/generated/catalog.json", "npm/backend-contract/dist/catalog.json");
  // The loaders' declarations name its types.
  copy("npm/backend-wasm/src/glue.d.ts", "npm/backend-wasm/dist/glue.d.ts");
  const modules = MODULES.filter(copyModule);
  for (const { prefix } of modules) writeBlobWorker(prefix);
  writeEmbedded(modules);
  PORTABLE_PACKAGES.forEach(writeCommonJs);
}

function copy(from: string, to: string): void {
  copyFileSync(join(ROOT, from), join(ROOT, to));
}
