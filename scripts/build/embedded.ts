/**
 * Writes the entries `@caraway/spice/embedded` and `/core/embedded`, for tools that bundle scripts but
 * copy no assets. Each file that they stand in for becomes a script, which is imported when first used.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { folderOf } from "../support/manifests.js";
import type { Module } from "./modules.js";
import { readSegments } from "./starter-years/spk.js";

/** The folder in `dist` for what is written here. */
export const EMBEDDED = "embedded";

const FOLDER = join(folderOf("spice"), "dist", EMBEDDED);
const write = (name: string, text: string): void => writeFileSync(join(FOLDER, name), `${text}\n`);

/** Writes a file as a script, and gives the code of the function that gets it back. */
function pack(name: string, bytes: Uint8Array, borrowed: string[] = []): string {
  const base64 = gzipSync(bytes).toString("base64");
  write(`${name}.js`, `export const base64 = "${base64}";\nexport const borrowed = [${borrowed.join()}];`);
  return `() => unpack(import("./${name}.js"))`;
}

/** Writes a script that embeds `files`, each a specifier and its function, after `imports`. */
function writeEmbedding(name: string, imports: string[], files: [string, string][]): void {
  const lines = [
    'import { embedFiles } from "@caraway/backend-contract";',
    'import { unpack } from "../unpack.js";',
    ...imports,
    "embedFiles({",
    ...files.map(([specifier, code]) => `  "${specifier}": ${code},`),
    "});",
  ];
  write(`${name}.js`, lines.join("\n"));
}

/** The whole ephemeris borrows its records from the years' files, so a bundle holds them once. */
function packEphemeris(name: string, whole: Buffer, years: [string, Buffer][]): string {
  const rest = Buffer.from(whole);
  const borrowed = years.map(([yearName, year]) => {
    const pieces = readSegments(year).map(({ records }) => {
      const to = whole.indexOf(records);
      rest.fill(0, to, to + records.length);
      return [records.byteOffset - year.byteOffset, records.length, to];
    });
    return `[() => import("./${yearName}.js"), ${JSON.stringify(pieces)}]`;
  });
  return pack(name, rest, borrowed);
}

function writeKernels(): void {
  const data = join(folderOf("kernels"), "dist/data");
  const files = readdirSync(data).map((name): [string, Buffer] => [name, readFileSync(join(data, name))]);
  const years = files.filter(([name]) => name.startsWith("starter-"));
  const embedded = files.map(([name, bytes]): [string, string] => [
    `@caraway/kernels/data/${name}`,
    name.startsWith("planets-") ? packEphemeris(name, bytes, years) : pack(name, bytes),
  ]);
  writeEmbedding("kernels", [], embedded);
}

function writeEntries({ name, prefix, entry }: Module): void {
  const specifier = `@caraway/backend-wasm/${name}.wasm`;
  const kernels = 'import "./kernels.js";';
  const module = pack(`${name}-module`, readFileSync(join(folderOf("backend-wasm"), "dist", `${name}.wasm`)));
  const worker = `async () => new TextEncoder().encode((await import("../worker/${prefix}blob-source.js")).source)`;
  writeEmbedding(
    `${prefix}index`,
    [kernels],
    [
      [`${entry}/module`, module],
      [`${entry}/worker`, worker],
    ],
  );
  // workerd compiles a module only if a script imports it.
  const compiled = `import compiled from "${specifier}";`;
  writeEmbedding(`${prefix}workerd`, [kernels, compiled], [[`${entry}/module`, "async () => compiled"]]);
  write(`${prefix}index.d.ts`, "export {};");
}

export function writeEmbedded(modules: Module[]): void {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  writeKernels();
  modules.forEach(writeEntries);
}
