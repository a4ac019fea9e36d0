// A user's own worker, which can also be told to get stuck or to fail.
import "@caraway/spice/worker";
import { parentPort } from "node:worker_threads";

parentPort.on("message", ({ blockOn, thenThrow }) => {
  if (blockOn) Atomics.wait(blockOn, 0, 0);
  if (thenThrow) throw new Error(thenThrow);
});
