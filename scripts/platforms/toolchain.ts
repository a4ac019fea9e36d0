/** Sets up what cross-compiling needs: a Rust for the target, and Zig as its C compiler and linker. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { outputOf, run, ScriptError } from "../support/commands.js";
import { requireConda } from "../support/conda.js";
import { requirePython, requireRust } from "../support/system.js";
import { CROSS_FOLDER, IS_BUILD_MACHINE } from "./platforms.js";

const CONDA_RUST_VERSION = "1.94.0";

/** The standard libraries that conda-forge has. The others are compiled from source. */
const CONDA_TARGETS = [
  "x86_64-unknown-linux-gnu",
  "aarch64-unknown-linux-gnu",
  "aarch64-apple-darwin",
  "x86_64-apple-darwin",
  "x86_64-pc-windows-msvc",
];

/** How to run `cargo zigbuild` for one target. */
export interface Toolchain {
  cargo: string;
  parameters: string[];
  variables: NodeJS.ProcessEnv;
}

function condaRust(): string {
  const names = ["rust", "rust-src", ...CONDA_TARGETS.map((target) => `rust-std-${target}`)];
  const packages = names.map((name) => `${name}=${CONDA_RUST_VERSION}`);
  return requireConda(join(CROSS_FOLDER, "rust"), ["--no-deps", ...packages]);
}

/** The folder of rustup's toolchain, if it has the targets or can add them. */
function rustupRust(targets: string[]): string | undefined {
  if (outputOf("rustup", ["target", "add", ...targets]) === undefined) return undefined;
  const cargo = outputOf("rustup", ["which", "cargo"]);
  return cargo && join(cargo, "../..");
}

/** The folder of a Rust for the targets. */
export function chooseRust(targets: string[]): string {
  const source = process.env.CARAWAY_CROSS_RUST;
  if (source === "conda-forge") return condaRust();
  if (source && source !== "rustup") {
    throw new ScriptError(`CARAWAY_CROSS_RUST is "${source}"; it must be "rustup" or "conda-forge".`);
  }
  const folder = rustupRust(targets);
  if (!folder && source) throw new ScriptError(`\`rustup target add ${targets.join(" ")}\` failed.`);
  return folder ?? condaRust();
}

/** Gives the virtual environment that holds Zig and `cargo-zigbuild`. */
function requireZig(): string {
  const folder = join(CROSS_FOLDER, "zig");
  requirePython("scripts/platforms/requirements.txt", folder);
  return folder;
}

/** Runs Zig's C compiler for Windows. */
export function compileForWindows(...parameters: string[]): void {
  const options = ["-target", "x86_64-windows-gnu", "-O2", "-s"];
  run(join(requireZig(), "bin/python"), ["-m", "ziglang", "cc", ...options, ...parameters]);
}

/** A folder with a list of the symbols in macOS's system library, to link against. It is Zig's. */
export function macosStubs(): string {
  const zig = join(CROSS_FOLDER, "zig");
  const [python] = readdirSync(join(zig, "lib"));
  const stub = join(zig, "lib", python, "site-packages/ziglang/lib/libc/darwin/libSystem.tbd");
  const folder = join(CROSS_FOLDER, "macos");
  mkdirSync(folder, { recursive: true });
  // LLD refuses the file if it names a processor that is newer than LLD.
  writeFileSync(join(folder, "libSystem.tbd"), readFileSync(stub, "utf8").replaceAll("arm64e.x1-", "arm64-"));
  return folder;
}

export function requireToolchain(target: string): Toolchain {
  if (!IS_BUILD_MACHINE) throw new ScriptError("The prebuilt binaries are made on x86-64 Linux.");
  requireRust();
  const zig = requireZig();
  const rust = chooseRust([target]);
  const variables = {
    PATH: [join(rust, "bin"), join(zig, "bin"), process.env.PATH].join(delimiter),
    RUSTC: join(rust, "bin/rustc"),
    // Rust's tool for stripping macOS's binaries does not find its LLVM by itself.
    LD_LIBRARY_PATH: [join(rust, "lib"), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  const cargo = join(rust, "bin/cargo");
  if (existsSync(join(rust, "lib/rustlib", target))) return { cargo, parameters: [], variables };
  return {
    cargo,
    parameters: ["-Zbuild-std=std,panic_unwind"],
    variables: { ...variables, RUSTC_BOOTSTRAP: "1" },
  };
}
