// @ts-check
// Builds from source when another project installs this repository. npm also runs this for an
// install in the checkout itself, which should not take minutes; INIT_CWD tells the two apart.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const startedIn = realpathSync(process.env.INIT_CWD ?? root);

/** @type {(parameters: string[]) => void} */
function node(parameters) {
  const { status } = spawnSync(process.execPath, parameters, { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (!(startedIn + sep).startsWith(root + sep)) {
  if (!existsSync(join(root, "node_modules/tsx"))) node(["scripts/install.js"]);
  node(["--import", "tsx", "scripts/build/for-install.ts"]);
}
