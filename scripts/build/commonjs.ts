/**
 * Writes a package's CommonJS face, `dist/cjs`. Its scripts only `require` the ES modules, so a program
 * that loads a package both ways has one `SpiceError` class. TypeScript needs the declarations again
 * in a folder that is marked as CommonJS.
 */
import { cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { folderOf, manifestOf } from "../support/manifests.js";

export function writeCommonJs(name: string): void {
  const dist = join(folderOf(name), "dist");
  rmSync(join(dist, "cjs"), { recursive: true, force: true });
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".d.ts")) cpSync(join(dist, file), join(dist, "cjs", file));
  }
  writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs" }\n');

  const entries = Object.values(manifestOf(name).exports ?? {});
  const targets = entries.flatMap((entry) => (typeof entry === "string" ? [] : Object.values(entry.require)));
  for (const script of targets.filter((target) => target.endsWith(".js"))) {
    writeFileSync(join(folderOf(name), script), `module.exports = require("../${basename(script)}");\n`);
  }
}
