// The checks that need a bundler, since they have a worker script of their own.
import { checks, failureOf, withStarterSet } from "./checks.js";

const startWorker = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });

globalThis.checks = Object.assign(checks, {
  ownWorker: () => checks.worker({ worker: startWorker }),

  async terminated() {
    const worker = startWorker();
    const { spice } = await withStarterSet.toWebWorker({ worker });
    worker.terminate();
    return failureOf(() => spice.kit.toolkitVersion());
  },
});
