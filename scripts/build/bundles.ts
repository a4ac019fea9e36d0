/**
 * Replaces the entry modules that Node loads with bundles of the same name. Node spends nearly a
 * millisecond on each module, and there are over a hundred.
 */
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ROOT } from "../support/commands.js";

const ENTRIES = { "backend-contract": "index", "backend-wasm": "node", spice: "node" };

export function writeBundles(): void {
  for (const [name, entry] of Object.entries(ENTRIES)) {
    buildSync({
      absWorkingDir: join(ROOT, "npm", name),
      entryPoints: [`src/${entry}.ts`],
      outdir: "dist",
      bundle: true,
      format: "esm",
      target: "es2022",
      packages: "external",
      // These two exist only in `dist`.
      external: ["./glue.js", "./blob-source.js"],
    });
  }
}
