// Prints where Mars is, as computed on this thread and in a worker, on the backend given as the argument.
import { kernels, spiceClients } from "@caraway/spice";

const builder = spiceClients.withKernels(kernels.starter());
const positions = [];
for (const build of ["toSync", "toWebWorker"]) {
  const { spice, dispose } = await builder[build]({ backend: process.argv[2] });
  const query = {
    target: "MARS BARYCENTER",
    observer: "EARTH",
    at: "2030-01-01T00:00:00Z",
    aberration: "LT+S",
  };
  positions.push((await spice.kit.getState(query)).position);
  await dispose();
}
console.log(JSON.stringify(positions));
