/** Starts the default worker in Node. */

import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

import type { Platform } from "./runners.js";

/** Workers are threads that run the module at `entry`. */
export function threads(entry: URL): Platform {
  return {
    async startWorker() {
      // A worker inherits Node's flags, and `--input-type` forbids starting one from a file.
      return { worker: new Worker(`import(${JSON.stringify(entry.href)})`, { eval: true }) };
    },
    cores: availableParallelism,
  };
}
