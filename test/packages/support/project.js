// A user's project outside the checkout, with the packed tarballs installed in it.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** What npm sets for its scripts would point a nested npm, or our loader, back at the checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_|INIT_CWD|NODE_TEST|CARAWAY_BINDING_PATH)/.test(name),
  ),
);

/** Runs a program in `cwd` and gives what it prints. If it fails, the error has all its output. */
export function run(cwd, program, parameters, variables = {}) {
  try {
    const options = {
      cwd,
      env: { ...env, ...variables },
      encoding: "utf8",
      stdio: "pipe",
      maxBuffer: 1 << 26,
    };
    return execFileSync(program, parameters, options);
  } catch (error) {
    error.message += error.stdout ?? "";
    throw error;
  }
}

/** Runs one of the checkout's development tools. */
export const runTool = (cwd, tool, parameters) => run(cwd, join(ROOT, "node_modules/.bin", tool), parameters);

/** A new folder outside the checkout, which is removed when the process ends. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "caraway-test-")));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs what was last built, and gives the tarballs' paths. */
export function packTarballs(...names) {
  const folder = scratchFolder();
  runTool(ROOT, "tsx", ["scripts/pack/main.ts", "--out", folder, ...names]);
  return readdirSync(folder).map((name) => join(folder, name));
}

export const packPortableTarballs = () =>
  packTarballs("backend-contract", "backend-node", "backend-wasm", "kernels", "spice");

/** Installs tarballs into a new project, which starts as a copy of the folder `template`. */
export function projectWith(tarballs, template) {
  const project = join(scratchFolder(), "project");
  mkdirSync(project);
  const filter = (file) => !/[\\/](node_modules|dist)$/.test(file);
  if (template) cpSync(join(ROOT, template), project, { recursive: true, filter });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');
  // With no registry and no scripts, nothing can be fetched or compiled.
  const isolated = ["--offline", "--ignore-scripts", "--no-audit", "--cache", join(project, "../npm-cache")];
  run(project, "npm", ["install", ...isolated, ...tarballs]);
  return project;
}
