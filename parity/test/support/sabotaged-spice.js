/** Caraway with one fault of each kind that the suite must notice. */
import { createSpice as createSoundSpice } from "@caraway/spice";

function nextDouble(number) {
  const doubles = Float64Array.of(number);
  new BigUint64Array(doubles.buffer)[0]++;
  return doubles[0];
}

export async function createSpice(options) {
  const { raw, dispose } = await createSoundSpice(options);
  const faults = {
    spkezr(...given) {
      try {
        const { state, lt } = raw.spkezr(...given);
        return { state, lt: nextDouble(lt) };
      } catch (error) {
        throw Object.assign(new Error("another error"), { name: error.name, spiceShort: "SPICE(ANOTHER)" });
      }
    },
    spkpos(...given) {
      const { pos, lt } = raw.spkpos(...given);
      return { position: pos, lt };
    },
    pxform: (from, to, et) => raw.pxform(to, from, et),
    bodn2c: () => ({ found: true, code: 0 }),
  };
  return { raw: new Proxy({}, { get: (_, name) => faults[name] ?? raw[name] }), dispose };
}
