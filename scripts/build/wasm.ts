/** Builds the WebAssembly modules and their glue: Rust static libraries, linked by Emscripten. */
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { outputOf, ROOT, run } from "../support/commands.js";
import { requirePackages, requireRust } from "../support/system.js";
import { withSmallError } from "./fortran-runtime.js";
import { type Module, MODULES } from "./modules.js";
import { targetFolder } from "./native.js";
import { split } from "./split.js";
import { squeeze } from "./squeeze/main.js";

const TARGET = "wasm32-unknown-emscripten";
const CRATE = join(ROOT, "crates/backend-wasm");
const OUTPUT = join(ROOT, "npm/backend-wasm/build");

/** Build scripts from two compilers would keep replacing each other in one folder. */
const workFolder = (): string => join(targetFolder(), "emscripten");

const hasEmscripten = (): boolean => outputOf("emcc", ["--version"]) !== undefined;

function hasLibrarySource(rustc: string): boolean {
  const sysroot = outputOf(rustc, ["--print", "sysroot"]);
  return !!sysroot && existsSync(join(sysroot, "lib/rustlib/src/rust/library"));
}

/** A Rust with the standard library's source, which Cargo can build for any target: Debian's, or the usual one. */
function toolchain(): { cargo: string; rustc: string } | undefined {
  return ["/usr/bin/", ""]
    .map((folder) => ({ cargo: `${folder}cargo`, rustc: `${folder}rustc` }))
    .find(({ cargo, rustc }) => outputOf(cargo, ["--version"]) && hasLibrarySource(rustc));
}

/** Whether the tools for the module are installed. */
export const canBuildModule = (): boolean => hasEmscripten() && toolchain() !== undefined;

function compile({ profile, isCore }: Module): string {
  const { cargo = "cargo", rustc } = toolchain() ?? {};
  const folder = workFolder();
  const parameters = ["rustc", "--package", "caraway-backend-wasm", "--crate-type", "staticlib"];
  parameters.push(
    "--profile",
    profile,
    "--target",
    TARGET,
    "--target-dir",
    folder,
    "-Zbuild-std=std,panic_abort",
    "-Zbuild-std-features=optimize_for_size",
    ...(isCore ? [] : withSmallError(folder)),
  );
  const cargoHome = process.env.CARGO_HOME ?? join(process.env.HOME ?? "", ".cargo");
  const flags = [
    // A panic is then a bare trap. With a message at each of rsspice's bounds checks, the module is too large.
    ...["-Zunstable-options", "-Cpanic=immediate-abort", "-Zlocation-detail=none"],
    "-Ctarget-feature=+simd128,+bulk-memory",
    // The module must not give away the builder's folders.
    `--remap-path-prefix=${cargoHome}=`,
    // `split` goes by the functions' names, which only this form spells out in full.
    ...(isCore ? ["--cfg=core_module", "-Csymbol-mangling-version=v0"] : []),
  ];
  run(cargo, parameters, { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f"), RUSTC_BOOTSTRAP: "1", RUSTC: rustc });
  return join(folder, TARGET, profile, "libcaraway_backend_wasm.a");
}

function link(library: string, { name, isCore }: Module): void {
  const source = readFileSync(join(CRATE, "src/lib.rs"), "utf8");
  const exported = [...source.matchAll(/pub extern "C" fn (\w+)/g)].map(([, name]) => `_${name}`);
  const settings = [
    "MODULARIZE=1",
    "EXPORT_ES6=1",
    "WASM_BIGINT",
    "ALLOW_MEMORY_GROWTH=1",
    "MAXIMUM_MEMORY=4GB",
    "TOTAL_STACK=16MB",
    "INITIAL_MEMORY=32MB",
    // Without Node among the environments the glue imports nothing, so bundlers take it as it is.
    // It still runs in Node when it is given the module's bytes.
    "ENVIRONMENT=web,worker",
    "FILESYSTEM=0",
    "DYNAMIC_EXECUTION=0",
    // As an option of emcc itself, this level would also rename the exports, which the loader checks.
    // Binaryen would merge every function into its only caller. V8 compiles a function whole when it
    // is first run and again when it is hot, so cold code must stay apart. It also compresses better.
    "BINARYEN_EXTRA_PASSES=-Oz,--one-caller-inline-max-function-size=30",
    "INCOMING_MODULE_JS_API=locateFile,wasmBinary,instantiateWasm,print,printErr",
    "EXPORTED_RUNTIME_METHODS=stackSave,stackRestore",
    `EXPORTED_FUNCTIONS=${exported.join(",")}`,
  ];
  const parameters = [library, "-O2", "-msimd128", "--no-entry", "--js-library", join(CRATE, "library.js")];
  const [linked, output] = [workFolder(), OUTPUT].map((folder) => join(folder, name));
  parameters.push(...settings.map((setting) => `-s${setting}`), "-o", `${linked}.mjs`);
  // Debian keeps Emscripten's own JavaScript dependencies in that folder. Its emcc takes any wasm-opt
  // that it finds, and npm's is several times slower than its own.
  const folders = (process.env.PATH ?? "").split(delimiter).filter((each) => !each.includes("node_modules"));
  const variables = { NODE_PATH: "/usr/share/nodejs", PATH: folders.join(delimiter) };
  run("emcc", isCore ? [...parameters, "--profiling-funcs"] : parameters, variables);

  mkdirSync(OUTPUT, { recursive: true });
  copyFileSync(`${linked}.wasm`, `${output}.wasm`);
  const parts = isCore ? [`${output}-first.wasm`, `${output}-rest.wasm`] : [];
  if (isCore) split(`${linked}.wasm`, parts[0], parts[1]);
  [`${output}.wasm`, ...parts].forEach(squeeze);
  // Last, as its date says that all is done.
  copyFileSync(`${linked}.mjs`, `${output}.mjs`);
}

export function buildModule(): void {
  requireRust();
  requirePackages(
    canBuildModule,
    ["emscripten", "rustc-web", "cargo-web", "rust-web-src"],
    "install Emscripten (https://emscripten.org) and Rust 1.92 or later, and run `rustup component add rust-src`",
  );
  const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const scripts = readdirSync(import.meta.dirname, { recursive: true, encoding: "utf8" })
    .filter((name) => /^(wasm|split|seldom-used|squeeze)/.test(name))
    .map((name) => join(import.meta.dirname, name));
  for (const module of MODULES) {
    const library = compile(module);
    const newest = Math.max(...[library, join(CRATE, "library.js"), ...scripts].map(changedAt));
    if (newest > changedAt(join(OUTPUT, `${module.name}.mjs`))) link(library, module);
  }
}
