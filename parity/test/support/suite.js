/** Runs the parity suite's command and its Python, for the tests. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { tsImport } from "tsx/esm/api";

export const { PARITY_FOLDER, pythonPath, STARTER_KERNELS } = await tsImport(
  "../../src/locations.ts",
  import.meta.url,
);

export function runSuite(options, env = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "src/main.ts", ...options],
    {
      cwd: PARITY_FOLDER,
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    },
  );
  return { status, report: stdout + stderr };
}

/** Calls a function of `reference.py`, which answers with SpiceyPy. */
export function askSpiceyPy(name, ...given) {
  const script = join(PARITY_FOLDER, "test/support/reference.py");
  const options = { input: JSON.stringify([name, given]), encoding: "utf8", maxBuffer: 2 ** 28 };
  return JSON.parse(execFileSync(pythonPath(), ["-B", script], options));
}

/** A folder that goes when the running test or file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "parity-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
