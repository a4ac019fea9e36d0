/** Runs other programs from the checkout's root. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A failure whose message says all that the user needs, so no stack is printed. */
export class ScriptError extends Error {}

/** Runs a program with its output shown, and throws if it fails. */
export function run(program: string, parameters: string[], variables: NodeJS.ProcessEnv = {}): void {
  const env = { ...process.env, ...variables };
  const { status, error } = spawnSync(program, parameters, { cwd: ROOT, env, stdio: "inherit" });
  if (status !== 0) {
    throw new ScriptError(
      `\`${program} ${parameters.join(" ")}\` failed${error ? `: ${error.message}` : ""}`,
    );
  }
}

/** Runs a script of an installed package, given by its path under `node_modules`. */
export function runTool(script: string, parameters: string[]): void {
  run(process.execPath, [join(ROOT, "node_modules", script), ...parameters]);
}

/** Runs npm. On Windows it is a batch file, which needs a shell, so there its script is run instead. */
export function runNpm(parameters: string[]): void {
  if (process.platform !== "win32") return run("npm", parameters);
  run(process.execPath, [join(process.execPath, "../node_modules/npm/bin/npm-cli.js"), ...parameters]);
}

/** What a program prints, or undefined if it is missing or fails. */
export function outputOf(program: string, parameters: string[]): string | undefined {
  const { status, stdout } = spawnSync(program, parameters, {
    cwd: ROOT,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return status === 0 ? stdout.trim() : undefined;
}

/** Runs every step even if some fail, and then fails with all their messages. */
export function runAll(steps: (() => void)[]): void {
  const failures: string[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      failures.push(error.message);
    }
  }
  if (failures.length > 0) throw new ScriptError(failures.join("\n"));
}

/** Runs a script's work, and turns a {@link ScriptError} into its message and exit code 1. */
export async function main(work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
