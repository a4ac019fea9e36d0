/** `@caraway/spice/worker`: importing it makes the current worker answer `toWebWorker` clients. */

import type { WorkerLike } from "./endpoint.js";
import { serveSpice } from "./serve-spice.js";

const port =
  "WorkerGlobalScope" in globalThis
    ? (globalThis as unknown as WorkerLike)
    : globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
if (!port) throw new Error("@caraway/spice/worker must be imported inside a worker");
serveSpice(port);
