import assert from "node:assert/strict";
import { test } from "node:test";
import { routineEffects } from "@caraway/backend-contract";
import { createBackend, kernels, spiceClients } from "@caraway/spice";
import { ET_2030, MARS, textKernel } from "../../../test/support/mars-2030.js";
import { cspiceLibrary } from "../../../test/support/spiceypy.js";

/** A client over a backend whose every routine answers with the number of calls that have reached it. */
async function counting(options, build = "toSync") {
  let calls = 0;
  const backendInstance = Object.fromEntries(
    Object.keys(routineEffects).map((name) => [name, () => ++calls]),
  );
  return (await spiceClients.caching(options)[build]({ backendInstance })).spice.raw;
}

test("a repeated question is answered from the cache, even while the first is under way", async () => {
  const raw = await counting({}, "toAsync");
  assert.deepEqual(await Promise.all([raw.str2et("a"), raw.str2et("a"), raw.str2et("b")]), [1, 1, 2]);
});

test("every routine that the catalog marks empties the cache, and only pure ones are kept", async () => {
  const raw = await counting({});
  for (const [name, effect] of Object.entries(routineEffects)) {
    const before = raw.str2et("kept");
    assert.equal(raw[name]() === raw[name](), effect === "pure", name);
    assert.equal(raw.str2et("kept") === before, effect !== "mutates", name);
  }
});

test("arguments that JSON would confuse are told apart", async () => {
  const raw = await counting({});
  const calls = [
    [0],
    [-0],
    [NaN],
    [null],
    [undefined],
    [],
    ["0"],
    [[0]],
    ["a", "b"],
    ['a,1"b'],
    [new Date(0)],
  ];
  calls.push([new Float64Array([0])], [{ a: 1 }], [{ a: 2 }], [["a", 1]]);
  assert.equal(new Set(calls.map((args) => raw.str2et(...args))).size, calls.length);
});

test("the least recently used answer is dropped", async () => {
  const raw = await counting({ maxEntries: 2 });
  assert.deepEqual(
    [..."abacab"].map((text) => raw.str2et(text)),
    [1, 2, 1, 3, 1, 4],
  );
});

test("answers expire", async () => {
  let time = 0;
  const raw = await counting({ ttlMs: 10, now: () => time });
  assert.deepEqual(
    [0, 9, 10].map((now) => ((time = now), raw.str2et("a"))),
    [1, 1, 2],
  );
});

test("options leave calls uncached", async () => {
  for (const options of [
    { maxEntries: 0 },
    { ttlMs: 0 },
    { key: () => null },
    { policy: { "raw.str2et": "no-store" } },
    { noStorePrefixes: ["raw."] },
  ]) {
    const raw = await counting(options);
    assert.deepEqual([raw.str2et("a"), raw.str2et("a")], [1, 2], JSON.stringify(options));
  }
});

test("no policy caches a change", async () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const raw = await counting({
    policy: { "raw.furnsh": "cache" },
    allowUnsafePolicyOverrides: true,
    onWarning,
  });
  assert.deepEqual([raw.furnsh("a"), raw.furnsh("a")], [1, 2]);
  assert.match(warnings.join(), /raw\.furnsh is not cached/);
});

for (const build of ["toSync", "toAsync", "toWebWorker"]) {
  test(`${build}: answers follow the kernels, and changing a result does not change the next`, async (t) => {
    const builder = spiceClients.caching().withKernels(kernels.starter());
    const { spice, dispose } = await builder[build]({ backend: "node" });
    t.after(dispose);
    const { raw, kit } = spice;
    const expected = structuredClone(await kit.getState(MARS));
    (await kit.getState(MARS)).position[0] = 0;
    assert.deepEqual(await kit.getState(MARS), expected);

    assert.equal(await raw.str2et("2030-01-01T00:00:00"), ET_2030);
    await kit.unloadKernel("leap-seconds.tls");
    await assert.rejects(async () => raw.str2et("2030-01-01T00:00:00"), {
      spiceShort: "SPICE(NOLEAPSECONDS)",
    });
  });
}

test("a change made directly on a shared backend is noticed", async () => {
  const backendInstance = await createBackend({ backend: "node" });
  const { spice, dispose } = await spiceClients.caching().toSync({ backendInstance });
  for (const value of [1, 2]) {
    backendInstance.furnsh({ path: `${value}.tpc`, bytes: textKernel("BODY399_SHARED", value) });
    spice.raw.ktotal("ALL");
    assert.deepEqual(spice.raw.bodvrd("EARTH", "SHARED"), [value]);
  }
  await dispose();
});

test("a change made by another instance of CSPICE is noticed", async () => {
  const options = { backend: "node", cspiceLibrary: cspiceLibrary() };
  const [other, { spice, dispose }] = [
    await createBackend(options),
    await spiceClients.caching().toSync(options),
  ];
  for (const value of [1, 2]) {
    other.pdpool("BODY399_SHARED", [value]);
    assert.deepEqual(spice.raw.bodvrd("EARTH", "SHARED"), [value]);
  }
  other.dispose();
  await dispose();
});
