// Files that a test makes for itself, and the ways that each backend is given them.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** A folder that goes after the test. `write` makes a file in it and gives its path. */
export function scratchFolder(t) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "caraway-test-")));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  function write(name, contents) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contents);
    return path;
  }
  return { folder, write };
}

/** A kernel as bytes under a virtual id. */
export const inMemory = (path, contents) => ({ path, bytes: new Uint8Array(Buffer.from(contents)) });

/** A meta-kernel that lists `files`, after any other assignments. */
export function metaKernel(files, assignments = "") {
  const list = files.map((file) => `'${file}'`).join("\n");
  return `KPL/MK\n\\begindata\n${assignments}\nKERNELS_TO_LOAD = (\n${list} )\n`;
}

/** The loaded kernels and the whole pool, to be compared before and after. */
export function snapshot(raw) {
  const kernels = Array.from({ length: raw.ktotal() }, (_, which) => raw.kdata(which));
  const valuesOf = (name) =>
    (raw.dtpool(name).type === "N" ? raw.gdpool : raw.gcpool)(name, 0, 10_000).values;
  const names = raw.gnpool("*", 0, 30_000).values ?? [];
  return { kernels, pool: Object.fromEntries(names.map((name) => [name, valuesOf(name)])) };
}

/** An SPK in which `body` rests at (x, 0, 0) km from the Earth, from ET 0 to `records` seconds. */
export function restingSpk(raw, { body = -9, x, records = 1, center = 399 }) {
  const output = { kind: "virtual-output", path: "resting.bsp" };
  const handle = raw.spkopn(output, "resting", 0);
  const coefficients = Array.from({ length: records }, () => [x, 0, 0, 0, 0, 0]).flat();
  raw.spkw02(handle, body, center, "J2000", 0, records, "resting", 1, records, 1, coefficients, 0);
  raw.spkcls(handle);
  const bytes = raw.readVirtualOutput(output);
  raw.unmountFile(output);
  return bytes;
}
