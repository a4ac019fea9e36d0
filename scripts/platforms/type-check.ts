/** Type-checks the code that is for Windows or macOS alone, with no linker or C compiler for either. */
import { join } from "node:path";
import { WITHOUT_FALLBACK } from "../build/native.js";
import { run } from "../support/commands.js";
import { chooseRust } from "./toolchain.js";

const TARGETS = ["x86_64-pc-windows-msvc", "aarch64-apple-darwin"];

/** All such code is in `caraway-core` and the crates below it. rsspice has none, and would take minutes. */
export function typeCheckOtherSystems(): void {
  const rust = chooseRust(TARGETS);
  const options = TARGETS.flatMap((target) => [
    `--target=${target}`,
    // Cargo takes this in place of running the script that compiles the C shim.
    `--config=target.${target}.caraway_shim.rustc-link-lib=[]`,
  ]);
  run(join(rust, "bin/cargo"), ["check", "--locked", ...WITHOUT_FALLBACK, ...options], {
    CARGO_ENCODED_RUSTFLAGS: "-Dwarnings",
    RUSTC: join(rust, "bin/rustc"),
  });
}
