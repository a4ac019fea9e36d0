/** Lets a worker or port of one's own answer `toWebWorker` clients. */

import { createSpice, type CreateSpiceOptions } from "../spice.js";
import type { WorkerLike } from "./endpoint.js";
import { serve } from "./server.js";

function portOfThisWorker(): WorkerLike {
  if ("DedicatedWorkerGlobalScope" in globalThis) return globalThis as unknown as WorkerLike;
  // Asked for at run time, since an import of it would break browser bundles.
  const port = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
  if (!port) throw new TypeError("serveSpice() must be called inside a worker, or be given a MessagePort");
  return port;
}

/**
 * Answers the clients of this worker, or those on `port`, until the returned function is called.
 * Each gets an instance of its own. Call it before the worker awaits anything, or a client may go unheard.
 */
export function serveSpice(port: WorkerLike = portOfThisWorker()): () => void {
  return serve(port, (options) => createSpice(options as CreateSpiceOptions));
}
