/**
 * Writes a package's CommonJS face, `dist/cjs`. Its scripts only `require` the ES modules, so a program
 * that loads a package both ways has one `SpiceError` class. TypeScript needs the declarations again
 * in a folder that is marked as CommonJS.
 */
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { folderOf, manifestOf } from "../support/manifests.js";

export function writeCommonJs(name: string): void {
  const dist = join(folderOf(name), "dist");
  rmSync(join(dist, "cjs"), { recursive: true, force: true });
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".d.ts")) cpSync(join(dist, file), join(dist, "cjs", file));
  }
  writeFileSync(join(dist, "cjs/package.json"), '{ "type": "commonjs" }\n');

  for (const entry of Object.values(manifestOf(name).exports ?? {})) {
    if (typeof entry === "string") continue;
    const target = posix.relative(posix.dirname(entry.require), entry.node ?? entry.default);
    const script = join(folderOf(name), entry.require);
    mkdirSync(dirname(script), { recursive: true });
    writeFileSync(script, `module.exports = require(${JSON.stringify(target)});\n`);
  }
}
