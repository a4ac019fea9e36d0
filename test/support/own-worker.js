// A user's own worker, which can also be told to get stuck or to fail.
import { parentPort } from "node:worker_threads";
import { serveSpice } from "@caraway/spice";

serveSpice();

parentPort.on("message", ({ blockOn, thenThrow }) => {
  if (blockOn) Atomics.wait(blockOn, 0, 0);
  if (thenThrow) throw new Error(thenThrow);
});
