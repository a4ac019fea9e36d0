/** `npm run bench:scale [measurement...]`: large kernels, many kernels and long runs. It needs 3.5 GB of disk. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Figure } from "./measure.js";

const BOTH = ["node", "wasm"];
const BACKENDS: Record<string, string[]> = {
  large: ["node"],
  heldOnce: BOTH,
  many: BOTH,
  calls: BOTH,
  loads: BOTH,
  instances: BOTH,
};
const NEED_FILES = ["large", "heldOnce", "many"];

function measure(name: string, backend: string, folder: string): Figure[] {
  const program = fileURLToPath(new URL("measure.ts", import.meta.url));
  const command = ["--expose-gc", "--import", "tsx", program, name, backend, folder];
  const output = execFileSync(process.execPath, command, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output) as Figure[];
}

function main(names: string[]): void {
  const unknown = names.find((name) => !Object.hasOwn(BACKENDS, name));
  if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(BACKENDS).join(", ")}.`);
  const folder = mkdtempSync(join(tmpdir(), "caraway-scale-"));
  // With a listener, Ctrl-C ends the running measurement alone, and the files below are still removed.
  process.on("SIGINT", () => {});
  try {
    if (names.some((name) => NEED_FILES.includes(name))) measure("write", "node", folder);
    console.log("| Measurement | Backend | Figure | Target |\n| --- | --- | --- | --- |");
    for (const name of names) {
      for (const backend of BACKENDS[name]) {
        for (const { label, value, most } of measure(name, backend, folder)) {
          console.log(
            `| ${label} | ${backend} | ${value.toFixed(2)} | ≤ ${most}${value > most ? ", missed" : ""} |`,
          );
          if (value > most) process.exitCode = 1;
        }
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BACKENDS));
