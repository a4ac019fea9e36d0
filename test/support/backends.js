// Runs the same tests on each backend.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe } from "node:test";
import { starterKernelFiles } from "@caraway/kernels";
import { createSpice } from "@caraway/spice";
import { cspiceLibrary } from "./spiceypy.js";

const OPTIONS = {
  native: () => ({ backend: "node" }),
  wasm: () => ({ backend: "wasm" }),
  cspice: () => ({ backend: "node", cspiceLibrary: cspiceLibrary() }),
};

/** All of them, unless `CARAWAY_TEST_BACKENDS` lists some, as in "native,cspice". */
export const BACKENDS = process.env.CARAWAY_TEST_BACKENDS?.split(",") ?? Object.keys(OPTIONS);

export const STARTER = starterKernelFiles();

/** The paths of mission kernels, which are kept outside the project. */
export const missionKernels = (...names) =>
  names.map((name) => join(process.env.CARAWAY_TEST_KERNELS ?? "", name));

/** The options of a test that needs {@link missionKernels}. */
export const needsMissionKernels = {
  skip: !process.env.CARAWAY_TEST_KERNELS && "CARAWAY_TEST_KERNELS is not set",
};

/**
 * Declares a suite for each backend. `declare` gets the backend's `name` and `options`, and
 * `open(t, files)`, which makes an instance with those files loaded and disposes it after the test.
 */
export function describeOnBackends(title, declare, names = Object.keys(OPTIONS)) {
  for (const name of names.filter((name) => BACKENDS.includes(name))) {
    const options = OPTIONS[name]();
    async function open(t, files = STARTER) {
      const spice = await createSpice(options);
      t.after(() => spice.dispose());
      for (const file of files) {
        spice.kit.loadKernel(name === "wasm" ? { path: basename(file), bytes: readFileSync(file) } : file);
      }
      return spice;
    }
    describe(`${title} (${name})`, () => declare({ name, options, open }));
  }
}
