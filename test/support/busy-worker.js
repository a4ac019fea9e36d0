// Makes instances one after another while other threads do the same, and reports each one's answer.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { starterKernelFiles } from "@caraway/kernels";
import { createSpice } from "@caraway/spice";
import { MARS } from "./mars-2030.js";

const positions = [];
for (let round = 0; round < 3; round++) {
  const spice = await createSpice(workerData);
  for (const file of starterKernelFiles())
    spice.kit.loadKernel({ path: basename(file), bytes: readFileSync(file) });
  for (let step = 500; step > 0; step--) spice.kit.getState({ ...MARS, at: MARS.at + step });
  positions.push(spice.kit.getState(MARS).position);
  spice.dispose();
}
parentPort.postMessage(positions);
