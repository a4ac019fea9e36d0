// CSPICE and the Fortran round these routines differently on some inputs only, which one scenario can miss.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createSpice } from "@caraway/spice";
import { describeOnBackends } from "./support/backends.js";
import { cspiceLibrary } from "./support/spiceypy.js";

/** Irregular numbers between -5 and 5. */
const vector = (seed, length = 3) =>
  Array.from({ length }, (_, axis) => 5 * Math.sin(1 + seed * 7.3 + axis ** 2));

const ARGUMENTS = {
  reclat: (seed) => [vector(seed)],
  recrad: (seed) => [vector(seed)],
  vproj: (seed) => [vector(seed), vector(-seed)],
  vperp: (seed) => [vector(seed), vector(-seed)],
  dvhat: (seed) => [vector(seed, 6)],
  nplnpt: (seed) => [vector(seed), vector(-seed), vector(seed / 3)],
};

describeOnBackends(
  "rounding",
  ({ open }) => {
    for (const [name, argumentsFor] of Object.entries(ARGUMENTS)) {
      test(`${name} has CSPICE's last digits`, async (t) => {
        const { raw } = await open(t, []);
        const reference = await createSpice({ backend: "node", cspiceLibrary: cspiceLibrary() });
        t.after(() => reference.dispose());
        for (let seed = 1; seed <= 200; seed++) {
          assert.deepEqual(raw[name](...argumentsFor(seed)), reference.raw[name](...argumentsFor(seed)));
        }
      });
    }
  },
  // WebAssembly has another maths library, whose arctangent may round otherwise.
  ["native"],
);
