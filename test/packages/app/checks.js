// A user's page. The tests bundle it or serve it as it is, and call these functions in the browser.
import { createSpice, kernels, loadKernelPack, SpiceError, spiceClients } from "@caraway/spice";

const MARS = { target: "MARS BARYCENTER", observer: "EARTH", aberration: "LT+S" };
export const withStarterSet = spiceClients.withKernels(kernels.starter());

export async function failureOf(work) {
  try {
    await work();
  } catch (error) {
    const { name, message, spiceShort, code } = error;
    return { name, message, spiceShort, code, isSpiceError: error instanceof SpiceError };
  }
}

/** Asks where Mars is, after a call that fails. */
async function mainJob(spice) {
  const { kit } = spice;
  const at = await kit.utcToEt("2030-01-01T00:00:00Z");
  const failure = await failureOf(() => kit.getState({ ...MARS, at, target: "VULCAN" }));
  const { position } = await kit.getState({ ...MARS, at });
  const { states } = await kit.getStates({ ...MARS, at: new Float64Array(1000).fill(at) });
  await spice.dispose();
  return { position, lastOfBatch: [...states.subarray(-6, -3)], failure };
}

export const checks = {
  async mainThread(options) {
    const spice = await createSpice({ backend: "wasm", ...options });
    await loadKernelPack(spice, kernels.starter());
    return mainJob(spice);
  },
  worker: async (options) => mainJob((await withStarterSet.toWebWorker(options)).spice),
  pool: async () => mainJob((await withStarterSet.toWorkerPool({ size: 2 })).spice),
  async excerpt(url) {
    const { spice, dispose } = await withStarterSet.toWebWorker();
    const span = { from: new Date("2029-12-01"), to: new Date("2030-02-01") };
    const bytes = await spice.kit.excerptUrl({ url, bodies: [4, 399], ...span });
    await spice.kit.unloadKernel("planets-2000-2050.bsp");
    await spice.kit.loadKernel({ path: "excerpt.bsp", bytes });
    return mainJob(spice).finally(dispose);
  },
  failure: (check, options) => failureOf(() => checks[check](options)),
  download: (url) => failureOf(() => spiceClients.withKernels(kernels.custom().pick({ url })).toSync()),
};
