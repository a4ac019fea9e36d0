import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createSpice, createSpiceAsync, isBrandedMat3RowMajor, kernels, Mat3 } from "@caraway/spice";
import { SpiceError, spiceClients } from "@caraway/spice";
import { assertMarsPosition, ET_2030, MARS, textKernel } from "../../../test/support/mars-2030.js";

const starter = spiceClients.withKernels(kernels.starter());
const BUILDS = ["toSync", "toAsync", "toWebWorker", "toWorkerPool"];
const builders = { plain: starter, cached: starter.caching() };

async function failureOf(work) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  assert.fail("it did not fail");
}

for (const backend of ["node", "wasm"]) {
  for (const [build, style] of BUILDS.flatMap((name) => Object.keys(builders).map((key) => [name, key]))) {
    test(`${build}, ${style}, on ${backend}`, async (t) => {
      const { spice: direct, dispose: disposeDirect } = await starter.toSync({ backend });
      const client = await builders[style][build]({ backend });
      t.after(() => Promise.all([client.dispose(), disposeDirect()]));
      const { raw, kit } = client.spice;

      await t.test("gives CSPICE's answer, as a promise unless it is synchronous", async () => {
        const answer = kit.getState(MARS);
        assert.equal(answer instanceof Promise, build !== "toSync");
        assertMarsPosition((await answer).position);
        assert.equal(raw.kind, backend);
      });

      await t.test("has every method, and each can be passed around", async () => {
        assert.deepEqual(Object.keys(kit), Object.keys(direct.kit));
        const { str2et } = raw;
        assert.equal(await str2et("2030-01-01T00:00:00"), ET_2030);
        assert.equal(raw.furnsh, raw.furnsh);
      });

      await t.test("carries dates and matrices", async () => {
        assert.equal(await kit.utcToEt(new Date("2030-01-01T00:00:00Z")), ET_2030);
        const expected = direct.raw.pxform("J2000", "IAU_MARS", ET_2030);
        const rotation = await kit.frameTransform("J2000", "IAU_MARS", ET_2030);
        assert.ok(rotation instanceof Mat3);
        assert.deepEqual(rotation.rowMajor, expected);
        assert.ok(isBrandedMat3RowMajor(await raw.pxform("J2000", "IAU_MARS", ET_2030)));
      });

      await t.test("fails as a direct call does, and still works", async () => {
        for (const [type, call] of [
          [SpiceError, (spice) => spice.kit.getState({ ...MARS, target: "VULCAN" })],
          [SpiceError, (spice) => spice.raw.pxform("J2000", "NO_FRAME", 0)],
          [TypeError, (spice) => spice.raw.str2et(5)],
          [RangeError, (spice) => spice.raw.pxform("J2000", "J2000", NaN)],
        ]) {
          const [error, expected] = [
            await failureOf(() => call(client.spice)),
            await failureOf(() => call(direct)),
          ];
          assert.ok(error instanceof type, error);
          assert.deepEqual({ ...error, message: error.message }, { ...expected, message: expected.message });
        }
        assertMarsPosition((await kit.getState(MARS)).position);
      });

      await t.test(
        "runs calls in order when they are not awaited, and leaves their bytes alone",
        async () => {
          const bytes = textKernel("BODY399_ORDER", 1);
          const answers = [1, 2, 3].flatMap((value) => {
            const loaded = kit.loadKernel({
              path: `${value}.tpc`,
              bytes: textKernel("BODY399_ORDER", value),
            });
            return [loaded, raw.bodvrd("EARTH", "ORDER")];
          });
          assert.deepEqual((await Promise.all(answers)).filter(Boolean), [[1], [2], [3]]);
          await kit.loadKernel({ path: "again.tpc", bytes });
          assert.deepEqual(bytes, textKernel("BODY399_ORDER", 1));
        },
      );

      await t.test("refuses calls once it is disposed, which may be done twice", async () => {
        await client[Symbol.asyncDispose]();
        await client.dispose();
        assert.match((await failureOf(() => kit.getState(MARS))).message, /disposed/);
      });
    });
  }
}

describe("createSpiceAsync", () => {
  test("rejects rather than throws, and is disposed of by `using`", async () => {
    const spice = await createSpiceAsync({ backend: "node" });
    assert.equal(await spice.kit.toolkitVersion(), "CSPICE_N0067");
    await assert.rejects(spice.kit.getState(MARS), SpiceError);
    spice[Symbol.dispose]();
    await assert.rejects(spice.kit.toolkitVersion(), { spiceShort: "SPICE(DISPOSED)" });
  });

  test("needs a backend to be chosen", () => assert.rejects(createSpiceAsync({}), /"node".*"wasm"/));

  test("keeps a backendInstance's prototype methods", async () => {
    class Stub {
      #version = "stub";
      tkvrsn() {
        return this.#version;
      }
    }
    const { raw } = await createSpiceAsync({ backendInstance: new Stub() });
    assert.equal(await raw.tkvrsn("TOOLKIT"), "stub");
  });
});

describe("the builder", () => {
  test("is not changed by its steps, and uses wasm by default", async () => {
    const { spice, dispose } = await spiceClients.toSync();
    assert.deepEqual([spice.raw.kind, spice.raw.ktotal("ALL")], ["wasm", 0]);
    await dispose();
  });

  test("frees the instance when a kernel fails to load", async () => {
    const { raw } = await createSpice({ backend: "node" });
    const offline = starter.withFetch(() => Promise.reject(new Error("offline")));
    const doomed = offline.withKernels(kernels.custom().pick({ url: "https://kernels.invalid/a.bsp" }));
    await assert.rejects(doomed.toAsync({ backendInstance: raw }), /a\.bsp: offline/);
    assert.throws(() => raw.ktotal("ALL"), { spiceShort: "SPICE(DISPOSED)" });
  });
});
