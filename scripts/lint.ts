/** Checks formatting, lints and types, those for other systems too, and that the shim's committed bindings are current. */
import { existsSync, readdirSync } from "node:fs";
import { generate, WITHOUT_FALLBACK } from "./build/native.js";
import { buildPackages } from "./build/packages.js";
import { typeCheckOtherSystems } from "./platforms/type-check.js";
import { main, run, runAll, runTool } from "./support/commands.js";
import { requireNpmFolder, requirePackages } from "./support/system.js";

/** Crates that are kept out of the workspace for the sake of their dependencies. */
const OTHER_MANIFESTS = [".fuzz/Cargo.toml", "crates/shim-sys/bindgen/Cargo.toml"];
const TYPESCRIPT_PROJECTS = ["scripts", "parity", "bench", "examples", "docs/.vitepress"];

function hasLibclang(): boolean {
  if (process.platform !== "linux" || process.env.LIBCLANG_PATH) return true;
  return readdirSync("/usr/lib").some(
    (name) => /^llvm/.test(name) && existsSync(`/usr/lib/${name}/lib/libclang.so`),
  );
}

await main(() => {
  requirePackages(hasLibclang, ["libclang-dev"], "install libclang and set LIBCLANG_PATH");
  requireNpmFolder("docs");
  generate();
  buildPackages();
  const tsc = (...parameters: string[]): void => runTool("typescript/bin/tsc", parameters);
  runAll([
    ...["Cargo.toml", ...OTHER_MANIFESTS].flatMap((manifest) => [
      () => run("cargo", ["fmt", "--all", "--check", "--manifest-path", manifest]),
      () =>
        run("cargo", [
          "clippy",
          "--manifest-path",
          manifest,
          "--workspace",
          "--all-targets",
          "--",
          "-Dwarnings",
        ]),
    ]),
    () => run("cargo", ["clippy", ...WITHOUT_FALLBACK, "--all-targets", "--", "-Dwarnings"]),
    typeCheckOtherSystems,
    () => runTool("prettier/bin/prettier.cjs", ["--check", "**/*.{js,cjs,mjs,ts}"]),
    () => runTool("eslint/bin/eslint.js", ["--max-warnings=0"]),
    () => tsc("--build", "npm/spice"),
    ...TYPESCRIPT_PROJECTS.map((project) => () => tsc("--project", project)),
    () => run("sh", ["scripts/shim-bindings.sh"]),
  ]);
});
