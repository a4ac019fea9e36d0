// @ts-check
// Installs the development packages if they are missing or stale. It is plain JavaScript because
// it runs before anything that could run TypeScript is there.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);

/** @type {(file: string) => number} */
const changedAt = (file) => statSync(new URL(file, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  const { status } = spawnSync(command, { cwd: fileURLToPath(root), shell: true, stdio: ["ignore", 2, 2] });
  process.exitCode = status ?? 1;
}
