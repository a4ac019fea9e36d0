/** Starts the default worker in Node. */

import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";

import type { Platform } from "./runners.js";

/** Workers are threads. */
export const node: Platform = {
  async startWorker() {
    // A worker inherits Node's flags, and `--input-type` forbids starting one from a file.
    const entry = JSON.stringify(new URL("./entry.js", import.meta.url).href);
    return { worker: new Worker(`import(${entry})`, { eval: true }) };
  },
  cores: availableParallelism,
};
