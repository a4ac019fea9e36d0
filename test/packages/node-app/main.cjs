// The same output as main.mjs, from CommonJS.
const assert = require("node:assert/strict");
const { readStarterKernels } = require("@caraway/kernels");
const { createSpice, SpiceError, spiceClients } = require("@caraway/spice");

async function marsFrom({ kit }) {
  for (const kernel of await readStarterKernels()) await kit.loadKernel(kernel);
  const at = await kit.utcToEt("2030-01-01T00:00:00Z");
  return (await kit.getState({ target: 4, observer: 399, at, aberration: "LT+S" })).position;
}

async function main(options) {
  assert.equal(SpiceError, (await import("@caraway/spice")).SpiceError);
  const { spice } = await spiceClients.toWebWorker(options);
  console.log(JSON.stringify([await marsFrom(await createSpice(options)), await marsFrom(spice)]));
}

main({ backend: process.argv[2] });
