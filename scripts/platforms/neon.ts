/** Makes sure that the compiler has vectorised batches of states for ARM, and has fused no arithmetic. */
import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { ScriptError } from "../support/commands.js";
import { llvm } from "./inspect.js";

/** `addon` is stripped, so this reads the evaluators' library that Cargo left beside it. */
export function requireNeon(addon: string): void {
  const folder = join(dirname(addon), "deps");
  const [library] = readdirSync(folder)
    .filter((name) => /^libcaraway_fast_eval-.*\.rlib$/.test(name))
    .map((name) => join(folder, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  const code = llvm("objdump", "--disassemble", "--no-show-raw-insn", library);
  const batches = code.split(/^\w+ </m).filter((body) => /^.*spk.*batch.*Piece.*Job.*run/.test(body));
  const count = (pattern: RegExp): number => batches.join("").match(pattern)?.length ?? 0;
  // Apple's syntax has the vector's shape on the instruction.
  const [paired, single] = [count(/\bfmul(\s+v\d+)?\.2d/g), count(/\bfmul\s+d\d/g)];
  const counts = `${paired} multiplications on NEON vectors and ${single} on single numbers`;
  if (paired <= 4 * single) throw new ScriptError(`Batches are not vectorised: they have ${counts}.`);
  if (/\bfn?m(add|sub|la|ls)\b/.test(code)) {
    throw new ScriptError("The evaluators have a fused multiply-add, which rounds otherwise than CSPICE.");
  }
  console.log(`Batches of states have ${counts}`);
}
