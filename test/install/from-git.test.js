// Installs the last commit as users do from a git URL, outside the checkout. Each test compiles the engine.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT, run, scratchFolder } from "../packages/support/project.js";
import { assertMarsPosition } from "../support/mars-2030.js";

const url = pathToFileURL(ROOT).href.replace(/\/$/, "");
const commit = run(ROOT, "git", ["rev-parse", "HEAD"]).trim();

// Only other people's crates can be reused from here: ours come from a new place each time.
const sharedBuild = { CARGO_TARGET_DIR: join(ROOT, "target/install") };

test("npm builds the repository from source, and it runs the main job", (t) => {
  const project = scratchFolder();
  cpSync(join(ROOT, "test/packages/node-app/main.mjs"), join(project, "main.mjs"));
  writeFileSync(join(project, "package.json"), "{}\n");
  run(project, "npm", ["install", "--prefer-offline", "--no-audit", `git+${url}#${commit}`], sharedBuild);
  const hasEmscripten = spawnSync("emcc", ["--version"]).status === 0;
  if (!hasEmscripten) t.diagnostic("Emscripten is missing, so only the native backend was built");
  for (const backend of hasEmscripten ? ["node", "wasm"] : ["node"]) {
    const positions = JSON.parse(run(project, process.execPath, ["main.mjs", backend]));
    assert.equal(positions.length, 2);
    positions.forEach(assertMarsPosition);
  }
});

test("a Rust project depends on the git URL", () => {
  const project = scratchFolder();
  const source = `{ git = ${JSON.stringify(url)}, rev = "${commit}" }`;
  const manifest = `[package]\nname = "mars"\nedition = "2024"\n\n[dependencies]\n`;
  writeFileSync(join(project, "Cargo.toml"), `${manifest}caraway = ${source}\ncaraway-kernels = ${source}\n`);
  mkdirSync(join(project, "src"));
  cpSync(join(import.meta.dirname, "mars.rs"), join(project, "src/main.rs"));
  assertMarsPosition(JSON.parse(run(project, "cargo", ["run", "--quiet"], sharedBuild)));
});

test("cargo installs the command from the git URL", () => {
  const root = scratchFolder();
  const options = ["--locked", "--profile", process.env.CARAWAY_PROFILE ?? "release", "--root", root];
  run(root, "cargo", ["install", "--git", url, "--rev", commit, "caraway-cli", ...options], sharedBuild);
  const question = ["state", "MARS BARYCENTER", "--at", "2030-01-01T00:00:00Z", "--aberration", "LT+S"];
  const [row] = JSON.parse(run(root, join(root, "bin/caraway"), [...question, "--format", "json"]));
  assertMarsPosition([row.x_km, row.y_km, row.z_km]);
});

test("each crate builds from its own package, which has the licence and notice", () => {
  const { packages } = JSON.parse(run(ROOT, "cargo", ["metadata", "--no-deps", "--format-version=1"]));
  const published = packages.filter(({ publish }) => publish === null);
  assert.ok(published.some(({ name }) => name === "caraway"));
  const selection = published.flatMap(({ name }) => ["--package", name]);
  run(ROOT, "cargo", ["package", "--locked", "--allow-dirty", ...selection], sharedBuild);
  for (const { name, version } of published) {
    const archive = join(sharedBuild.CARGO_TARGET_DIR, `package/${name}-${version}.crate`);
    for (const file of ["LICENSE", "NOTICE"]) {
      const packaged = run(ROOT, "tar", ["-xzOf", archive, `${name}-${version}/${file}`]);
      assert.equal(packaged, readFileSync(join(ROOT, file), "utf8"));
    }
  }
});
