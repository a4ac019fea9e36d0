/** Makes an object work with `using` and `await using`. */

import { DISPOSE } from "@caraway/backend-contract";

/** Something to dispose of by a call, by `using` or by `await using`. */
export interface Disposes extends Disposable, AsyncDisposable {
  /** Frees the instance, its cache and its workers. It may be called again, and never rejects. */
  dispose(): Promise<void>;
}

/** Where a runtime lacks the symbol, compilers of `await using` fall back on the registered one. */
const ASYNC_DISPOSE: typeof Symbol.asyncDispose = Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** Gives `target` each way of disposing, all of which call `dispose`. */
export function disposable<Target extends object>(
  target: Target,
  dispose: () => Promise<void>,
): Target & Disposes {
  const members = { dispose, [DISPOSE]: dispose, [ASYNC_DISPOSE]: dispose };
  return Object.assign(target, members as Disposes);
}
