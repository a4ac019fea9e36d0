import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { KernelSource, Spice } from "@rybosome/tspice";

/** What the program works with. Calls on `raw` and `kit` are recorded; `report` records anything else. */
export interface Context extends Spice {
  /** Holds the kernels, and takes the files that the program writes. */
  folder: string;
  report(name: string, value: unknown): void;
}

/** 2030-01-01, a few hours in. */
export const ET = 946_740_000.25;

/** A file's name on disk, or its virtual id where there is no disk. */
export function pathOf({ raw, folder }: Context, name: string): string {
  return raw.kind === "wasm" ? `/kernels/${name}` : join(folder, name);
}

export function kernel(context: Context, name: string): KernelSource {
  const path = pathOf(context, name);
  return context.raw.kind === "wasm" ? { path, bytes: readFileSync(join(context.folder, name)) } : path;
}

/** Makes a call that must fail. How it fails is recorded. */
export function failing(call: () => unknown): void {
  try {
    call();
  } catch {
    return;
  }
  throw new Error(`this did not fail: ${call.toString()}`);
}

/** The contents of a look-up that must succeed. */
export function found<Result extends { found: boolean }>(result: Result): Extract<Result, { found: true }> {
  if (!result.found) throw new Error("nothing was found");
  return result as Extract<Result, { found: true }>;
}
