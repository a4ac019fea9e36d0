/** Puts a module and Emscripten's glue for it in their package. */
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderOf } from "../support/manifests.js";
import type { Module } from "./modules.js";
import { sized } from "./squeeze/sections.js";

/** Copies the two parts of a split module, each with a custom section by which the loader knows them for a pair. */
function copyParts(from: string, to: string): void {
  const parts = ["first", "rest"].map((part) => [part, readFileSync(`${from}-${part}.wasm`)] as const);
  const hash = createHash("sha256").update(parts[0][1]).update(parts[1][1]).digest().subarray(0, 16);
  const section = Buffer.concat([Buffer.of(0), sized(sized(Buffer.from("caraway.pair")), hash)]);
  for (const [part, bytes] of parts) writeFileSync(`${to}-${part}.wasm`, Buffer.concat([bytes, section]));
}

/** Gives whether the module has been built. */
export function copyModule({ name, prefix }: Module): boolean {
  const [build, dist] = ["build", "dist"].map((part) => join(folderOf("backend-wasm"), part));
  if (!existsSync(join(build, `${name}.mjs`))) return false;
  copyFileSync(join(build, `${name}.wasm`), join(dist, `${name}.wasm`));
  if (existsSync(join(build, `${name}-first.wasm`))) copyParts(join(build, name), join(dist, name));
  // The loader hands the glue its module. Left in, the glue's own search would mislead bundlers.
  const glue = readFileSync(join(build, `${name}.mjs`), "utf8").replaceAll("import.meta.url", '""');
  writeFileSync(join(dist, `${prefix}glue.js`), glue);
  return true;
}
