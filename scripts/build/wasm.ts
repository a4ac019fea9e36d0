/** Builds the WebAssembly module and its glue: a Rust static library, linked by Emscripten. */
import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { outputOf, ROOT, run } from "../support/commands.js";
import { requirePackages, requireRust } from "../support/system.js";
import { targetFolder } from "./native.js";

const TARGET = "wasm32-unknown-emscripten";
const CRATE = join(ROOT, "crates/backend-wasm");
const OUTPUT = join(ROOT, "npm/backend-wasm/build");

const hasEmscripten = (): boolean => outputOf("emcc", ["--version"]) !== undefined;
const hasRustupTarget = (): boolean =>
  !!outputOf("rustup", ["target", "list", "--installed"])?.includes(TARGET);

/** Debian's own Rust comes with the standard library's source, which Cargo can build for any target. */
function hasDebianRust(): boolean {
  const sysroot = outputOf("/usr/bin/rustc", ["--print", "sysroot"]);
  return (
    !!sysroot && existsSync("/usr/bin/cargo") && existsSync(join(sysroot, "lib/rustlib/src/rust/library"))
  );
}

/** Whether the tools for the module are installed. */
export const canBuildModule = (): boolean => hasEmscripten() && (hasRustupTarget() || hasDebianRust());

function compile(): string {
  const parameters = ["rustc", "--package", "caraway-backend-wasm", "--crate-type", "staticlib"];
  parameters.push("--profile", "wasm", "--target", TARGET);
  // Panic messages name source files, and must not give away the builder's folders.
  const cargoHome = process.env.CARGO_HOME ?? join(process.env.HOME ?? "", ".cargo");
  const flags = ["-Ctarget-feature=+simd128,+bulk-memory", `--remap-path-prefix=${cargoHome}=`];
  const variables = { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  if (hasRustupTarget()) {
    run("cargo", parameters, variables);
  } else {
    // Build scripts from two compilers would keep replacing each other in one folder.
    parameters.push("-Zbuild-std=std,panic_abort", "--target-dir", join(targetFolder(), "emscripten"));
    run("/usr/bin/cargo", parameters, { ...variables, RUSTC_BOOTSTRAP: "1", RUSTC: "/usr/bin/rustc" });
  }
  return join(
    targetFolder(),
    hasRustupTarget() ? "" : "emscripten",
    TARGET,
    "wasm/libcaraway_backend_wasm.a",
  );
}

function link(library: string): void {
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
    "INCOMING_MODULE_JS_API=locateFile,wasmBinary,instantiateWasm,print,printErr",
    "EXPORTED_RUNTIME_METHODS=stackSave,stackRestore",
    `EXPORTED_FUNCTIONS=${exported.join(",")}`,
  ];
  const parameters = [library, "-O2", "-msimd128", "--no-entry", "--js-library", join(CRATE, "library.js")];
  parameters.push(...settings.map((setting) => `-s${setting}`), "-o", join(OUTPUT, "caraway.mjs"));
  mkdirSync(OUTPUT, { recursive: true });
  // Debian keeps Emscripten's own JavaScript dependencies here.
  run("emcc", parameters, { NODE_PATH: "/usr/share/nodejs" });
}

export function buildModule(): void {
  requireRust();
  requirePackages(
    canBuildModule,
    ["emscripten", "rustc-web", "cargo-web", "rust-web-src"],
    `install Emscripten (https://emscripten.org) and run \`rustup target add ${TARGET}\``,
  );
  const library = compile();
  const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const inputs = [library, join(CRATE, "library.js"), fileURLToPath(import.meta.url)];
  if (Math.max(...inputs.map(changedAt)) > changedAt(join(OUTPUT, "caraway.mjs"))) link(library);
}
