/** Instances whose every method returns a promise. */

import type { CreateSpiceOptions, Spice } from "../spice.js";
import { assemble, inProcess } from "./assemble.js";
import type { Disposes } from "./disposal.js";

/** `Members` with each method returning a promise, in nested namespaces too. */
export type Promisified<Members> = {
  [Name in keyof Members]: Members[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : Members[Name] extends object
      ? Promisified<Members[Name]>
      : Members[Name];
};

/** An instance on this thread or in workers. Calls run in the order they are made, awaited or not. */
export interface SpiceAsync extends Disposes {
  raw: Promisified<Spice["raw"]>;
  kit: Promisified<Spice["kit"]>;
}

/** The options of {@link createSpiceAsync}: those of `createSpice`. */
export type CreateSpiceAsyncOptions = CreateSpiceOptions;

/**
 * Like `createSpice`, but every method returns a promise. The work is still done on this thread;
 * `spiceClients.toWebWorker()` has the same interface and does it on another.
 */
export async function createSpiceAsync(options: CreateSpiceAsyncOptions): Promise<SpiceAsync> {
  return assemble(await inProcess(options, "async")) as SpiceAsync;
}
