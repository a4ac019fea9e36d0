// Searches with callbacks, and the finder's limits. Expected roots are those of the callbacks' own formulas.
import assert from "node:assert/strict";
import { it } from "node:test";
import { describeOnBackends } from "./support/backends.js";
import { assertClose } from "./support/spiceypy.js";

const SINE_IS_POSITIVE = [1, Math.PI, 2 * Math.PI, 3 * Math.PI];
const ECLIPSE = ["ANY", "MOON", "ELLIPSOID", "IAU_MOON", "SUN", "ELLIPSOID", "IAU_SUN", "LT", "EARTH"];
const ECLIPSE_DAY = [556570000, 556650000];

function windowOf(raw, start, end) {
  const window = raw.newWindow(1);
  raw.wninsd(start, end, window);
  return window;
}

/** Runs a search that takes its two windows last, and gives the endpoints that it finds. */
function search(raw, name, given, [start, end]) {
  const result = raw.newWindow(100);
  raw[name](...given, windowOf(raw, start, end), result);
  return Array.from({ length: raw.wncard(result) }, (_, index) => raw.wnfetd(result, index)).flat();
}

const searchSine = (raw, sine = Math.sin, isDecreasing = (t) => Math.cos(t) < 0) =>
  search(raw, "gfuds", [sine, isDecreasing, ">", 0, 0, 0.5, 100], [1, 10]);

function searchEclipse(raw, hooks = {}) {
  const { step = () => 1200, refine = null, start = null, update = null, finish = null, bail = null } = hooks;
  return search(
    raw,
    "gfocce",
    [...ECLIPSE, 1e-6, step, refine, true, start, update, finish, true, bail],
    ECLIPSE_DAY,
  );
}

const assertNear = (found, expected, tolerance = 1e-6) => assertClose(found, expected, tolerance);

function assertStillWorks(raw) {
  assertNear(searchSine(raw), SINE_IS_POSITIVE);
  assertNear(searchEclipse(raw), search(raw, "gfoclt", [...ECLIPSE, 1200], ECLIPSE_DAY), 2e-6);
}

describeOnBackends("the geometry finder", ({ open }) => {
  it("takes a predicate of the epoch, or of the quantity and the epoch", async (context) => {
    const { raw } = await open(context);
    assertNear(searchSine(raw), SINE_IS_POSITIVE);
    assertNear(
      searchSine(raw, Math.sin, (quantity, t) => raw.uddc(quantity, t, 1e-3)),
      SINE_IS_POSITIVE,
    );
    assertNear(
      search(raw, "gfudb", [Math.sin, (quantity, t) => quantity(t) > 0, 0.5], [1, 10]),
      SINE_IS_POSITIVE,
    );
  });

  it("throws the very value that any callback threw, and calls no more", async (context) => {
    const { raw } = await open(context);
    const thrown = { mine: true };
    let calls = 0;
    const throwing = () => {
      calls++;
      throw thrown;
    };
    const isThrown = (error) => error === thrown;
    const searches = [
      () => searchSine(raw, throwing),
      () => searchSine(raw, Math.sin, throwing),
      () => search(raw, "gfudb", [raw.udf, throwing, 0.5], [1, 10]),
      () => raw.uddf(throwing, 1, 0.1),
      ...["step", "refine", "start", "update", "finish", "bail"].map(
        (hook) => () => searchEclipse(raw, { [hook]: throwing }),
      ),
    ];
    for (const run of searches) assert.throws(run, isThrown);
    assert.equal(calls, searches.length);
    assertStillWorks(raw);
  });

  it("passes on a SPICE error from inside a callback, unless the callback handles it", async (context) => {
    const { raw } = await open(context);
    const unknownBody = (et) => raw.spkpos("NOBODY", et, "J2000", "NONE", "EARTH").lt;
    const failure = { operation: "spkpos", spiceShort: "SPICE(IDCODENOTFOUND)" };
    assert.throws(() => searchSine(raw, unknownBody), failure);
    const handling = (t) => (assert.throws(() => unknownBody(t), failure), Math.sin(t));
    assertNear(searchSine(raw, handling), SINE_IS_POSITIVE);
  });

  it("lets every kind of callback use the instance", async (context) => {
    const { raw } = await open(context);
    const heard = new Set();
    const using =
      (name, answer) =>
      (...given) => {
        assert.equal(raw.bodvrd("MOON", "RADII").length, 3);
        heard.add(name);
        return answer(...given);
      };
    let reported;
    const found = searchEclipse(raw, {
      step: using("step", () => 1200),
      refine: using("refine", raw.gfrefn),
      start: using("start", (window) =>
        assert.deepEqual([...raw.wnfetd((reported = window), 0)], ECLIPSE_DAY),
      ),
      update: using("update", raw.gfrepu),
      finish: using("finish", raw.gfrepf),
      bail: using("bail", () => false),
    });
    assert.equal(heard.size, 6);
    assert.equal(found.length, 2);
    assert.deepEqual(found, searchEclipse(raw));
    assert.throws(() => raw.wncard(reported), RangeError);
  });

  it("stops when asked to", async (context) => {
    const { raw } = await open(context);
    let steps = 0;
    assert.deepEqual(searchEclipse(raw, { step: () => (steps++, 1200), bail: () => steps >= 3 }), []);
    assert.equal(steps, 3);
  });

  it("refuses answers that would give a wrong result or none", async (context) => {
    const { raw } = await open(context);
    assert.throws(() => searchSine(raw, () => NaN), { name: "RangeError", message: /finite/ });
    assert.throws(() => searchSine(raw, async (t) => t), {
      name: "TypeError",
      message: /`udfuns` must return a number/,
    });
    assert.throws(() => searchSine(raw, Math.sin, () => 1), {
      name: "TypeError",
      message: /`udqdec` must return a boolean/,
    });
    assert.throws(() => searchSine(raw, "sin"), TypeError);
    for (const step of [0, -5, 1e-9]) {
      assert.throws(() => searchEclipse(raw, { step: () => step }), { spiceShort: "SPICE(INVALIDSTEP)" });
    }
    assertStillWorks(raw);
  });

  it("refuses what would overwrite a running search", async (context) => {
    const { raw } = await open(context);
    const refusal = { spiceShort: "SPICE(SEARCHINPROGRESS)" };
    const occultation = (et) => raw.occult(...ECLIPSE.slice(1), et);
    assert.throws(() => searchSine(raw, () => searchSine(raw)[0]), refusal);
    assert.throws(() => searchEclipse(raw, { step: occultation }), refusal);
    const found = search(raw, "gfudb", [raw.udf, (et) => occultation(et) !== 0, 1200], ECLIPSE_DAY);
    assertNear(found, searchEclipse(raw), 2e-6);
  });

  it("survives a callback that frees the search's windows", async (context) => {
    const { raw } = await open(context);
    const [span, result] = [windowOf(raw, 1, 10), raw.newWindow(10)];
    let unfreed = [span, result];
    const freeing = (t) => {
      unfreed.forEach((window) => raw.freeWindow(window));
      unfreed = [];
      return t > 5;
    };
    raw.gfudb(raw.udf, freeing, 1, span, result);
    assert.throws(() => raw.wncard(result), RangeError);
    assertStillWorks(raw);
  });

  it("refuses a search past its limits before it starts", async (context) => {
    const { raw } = await open(context);
    const distance = (step, intervals, span) => () =>
      search(raw, "gfdist", ["MOON", "NONE", "EARTH", ">", 4e5, 0, step, intervals], span);
    assert.throws(distance(1e-3, 100, [1e8, 2e8]), { spiceShort: "SPICE(TOOMANYSTEPS)" });
    assert.throws(distance(1e5, 100, [-1e308, 1e308]), { spiceShort: "SPICE(TOOMANYSTEPS)" });
    assert.throws(distance(1e-9, 100, [1e9, 1e9 + 1e-3]), { spiceShort: "SPICE(INVALIDSTEP)" });
    assert.throws(distance(1e5, 1000001, [1e8, 1.1e8]), { spiceShort: "SPICE(WORKSPACETOOLARGE)" });
    raw.gfsstp(1e-5);
    assert.throws(() => searchEclipse(raw, { step: null }), { spiceShort: "SPICE(TOOMANYSTEPS)" });
    assert.deepEqual(distance(1e5, 1000000, [1e8, 1.1e8])(), distance(1e5, 100, [1e8, 1.1e8])());
  });
});

describeOnBackends(
  "an engine that stops inside a callback",
  ({ open }) => {
    it("ends the search even if the callback carries on, and keeps the kernels", async (context) => {
      const { raw } = await open(context);
      // SPICE cuts its complaint about this name in the middle of a character, on which rsspice panics.
      const stopEngine = () => raw.spkpos("é".repeat(2000), 0, "J2000", "NONE", "EARTH").lt;
      const carryingOn = (t) => (assert.throws(stopEngine), Math.sin(t));
      for (const quantity of [stopEngine, carryingOn]) {
        assert.throws(() => searchSine(raw, quantity), { spiceShort: "SPICE(ENGINEFAULT)" });
        assertStillWorks(raw);
      }
    });
  },
  ["native", "wasm"],
);
