// The checks that need a bundler, since they have a worker script of their own.
import { checks, failureOf, withStarterSet } from "./checks.js";

const startWorker = () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" });

globalThis.checks = Object.assign(checks, {
  ownWorker: () => checks.worker({ worker: startWorker }),

  /** Aborts a search of minutes at its first report, and gives how it ended here and in the worker. */
  async aborted() {
    const worker = startWorker();
    const { spice, dispose } = await withStarterSet.toWebWorker({ worker: () => worker });
    const replies = [];
    worker.addEventListener("message", ({ data }) => replies.push(data.type));
    const controller = new AbortController();
    const search = { quantity: "distance", target: "MOON", observer: "EARTH", relation: "LOCMIN", step: 60 };
    const control = { signal: controller.signal, onProgress: () => controller.abort() };
    const { name } = await failureOf(() => spice.kit.findEvents({ ...search, from: 0, to: 1e9, ...control }));
    await spice.kit.toolkitVersion();
    await dispose();
    return [name, replies.find((type) => type !== "event")];
  },

  async terminated() {
    const worker = startWorker();
    const { spice } = await withStarterSet.toWebWorker({ worker });
    worker.terminate();
    return failureOf(() => spice.kit.toolkitVersion());
  },
});
