import assert from "node:assert/strict";
import { test } from "node:test";
import { describeOnBackends } from "./support/backends.js";

const MAKERS = {
  int: (raw) => raw.newIntCell(4),
  double: (raw) => raw.newDoubleCell(4),
  char: (raw) => raw.newCharCell(4, 8),
  window: (raw) => raw.newWindow(4),
};

/** Calls that take just that kind of cell, on the facade's paths and on the engine's. */
const USES = {
  int: [
    (raw, cell) => raw.insrti(1, cell),
    (raw, cell) => raw.appndi(1, cell),
    (raw, cell) => raw.bltfrm(-1, cell),
  ],
  double: [(raw, cell) => raw.insrtd(1, cell), (raw, cell) => raw.elemd(1, cell)],
  char: [(raw, cell) => raw.insrtc("a", cell), (raw, cell) => raw.cellGetc(cell, 0)],
  window: [
    (raw, cell) => raw.wninsd(1, 2, cell),
    (raw, cell) => raw.wnfetd(cell, 0),
    (raw, cell) => raw.wnunid(raw.newWindow(1), raw.newWindow(1), cell),
    (raw, cell) => raw.freeWindow(cell),
  ],
};

const free = (raw, kind, cell) => (kind === "window" ? raw.freeWindow(cell) : raw.freeCell(cell));
const usesOf = (kind) => [...USES[kind], (raw, cell) => raw.card(cell), (raw, cell) => free(raw, kind, cell)];
const items = (raw, cell, read) => Array.from({ length: raw.card(cell) }, (_, index) => read(cell, index));

describeOnBackends("cells", ({ open }) => {
  for (const [kind, make] of Object.entries(MAKERS)) {
    test(`a freed ${kind} cell is refused, even once others are made`, async (t) => {
      const { raw } = await open(t, []);
      const cell = make(raw);
      free(raw, kind, cell);
      const successor = make(raw);
      for (const use of usesOf(kind))
        assert.throws(() => use(raw, cell), { name: "RangeError", message: /freed/ });
      assert.equal(raw.card(successor), 0);
    });

    test(`another instance's ${kind} cell is refused`, async (t) => {
      const [{ raw }, { raw: other }] = [await open(t, []), await open(t, [])];
      const [own, foreign] = [make(raw), make(other)];
      for (const use of usesOf(kind)) {
        assert.throws(() => use(raw, foreign), { name: "RangeError", message: /did not give it out/ });
      }
      assert.deepEqual([raw.card(own), other.card(foreign)], [0, 0]);
    });

    test(`a ${kind} cell is refused where another kind is wanted`, async (t) => {
      const { raw } = await open(t, []);
      const cell = make(raw);
      for (const use of Object.entries(USES).flatMap(([wanted, uses]) => (wanted === kind ? [] : uses))) {
        assert.throws(() => use(raw, cell), { name: "TypeError", message: /expected \w+, got \w+/ });
      }
      assert.equal(raw.card(cell), 0);
    });
  }

  test("a window is not a plain cell, nor a file a cell", async (t) => {
    const { raw } = await open(t, []);
    const window = raw.newWindow(1);
    assert.throws(() => raw.freeCell(window), TypeError);
    assert.throws(() => raw.union(window, window, window), TypeError);
    assert.throws(() => raw.cellGetd(raw.newIntCell(1), 0), TypeError);
    assert.throws(() => raw.dafcls(window), TypeError);
    assert.throws(() => raw.card(raw.spkopn({ kind: "virtual-output", path: "a.bsp" }, "a", 0)), TypeError);
    for (const number of [0, 1, -1]) assert.throws(() => raw.card(number), RangeError);
  });

  test("sizes over the limits are refused, and the limits themselves are not", async (t) => {
    const { raw } = await open(t, []);
    const limit = { name: "RangeError", message: /at most/ };
    assert.throws(() => raw.newIntCell(2 ** 24 + 1), limit);
    assert.throws(() => raw.newDoubleCell(2 ** 31 - 1), limit);
    assert.throws(() => raw.newWindow(2 ** 23 + 1), limit);
    assert.throws(() => raw.newWindow(2 ** 31 - 1), limit);
    assert.throws(() => raw.newCharCell(2 ** 16, 2 ** 16 + 1), limit);
    assert.throws(() => raw.newCharCell(0, 2 ** 31 - 1), limit);
    assert.throws(() => raw.newCharCell(1, 0), RangeError);
    assert.throws(() => raw.newIntCell(-1), RangeError);
    const largest = raw.newWindow(2 ** 23);
    assert.equal(raw.size(largest), 2 ** 24);
    raw.freeWindow(largest);
  });

  test("no count reaches beyond a cell's memory", async (t) => {
    const { raw } = await open(t, []);
    const [cell, window] = [raw.newIntCell(2), raw.newWindow(1)];
    raw.insrti(7, cell);
    raw.wninsd(1, 2, window);
    const tooLarge = { spiceShort: "SPICE(INVALIDSIZE)" };
    assert.throws(() => raw.ssize(3, cell), tooLarge);
    assert.throws(() => raw.valid(3, 3, cell), tooLarge);
    assert.throws(() => raw.wnvald(4, 4, window), tooLarge);
    assert.throws(() => raw.wnfetd(window, 2 ** 30), { spiceShort: "SPICE(NOINTERVAL)" });
    assert.deepEqual(items(raw, cell, raw.cellGeti), [7]);
    assert.deepEqual(raw.wnfetd(window, 0), [1, 2]);
  });

  test("a string that is too long is refused, not cut", async (t) => {
    const { raw } = await open(t, []);
    const cell = raw.newCharCell(4, 4);
    raw.insrtc("Sun", cell);
    const tooLong = { spiceShort: "SPICE(ELEMENTSTOOSHORT)" };
    assert.throws(() => raw.insrtc("Moon", cell), tooLong);
    assert.throws(() => raw.appndc("Ioé", cell), tooLong);
    assert.throws(() => raw.lparss("Io,Moon", ",", cell), tooLong);
    assert.deepEqual(items(raw, cell, raw.cellGetc), ["Sun"]);
  });

  test("unsorted items are never searched as a set", async (t) => {
    const { raw } = await open(t, []);
    const [unsorted, copy] = [raw.newIntCell(3), raw.newIntCell(3)];
    for (const item of [9, 1]) raw.appndi(item, unsorted);
    raw.copy(unsorted, copy);
    assert.throws(() => raw.elemi(9, copy), { spiceShort: "SPICE(NOTASET)" });
    raw.scard(0, unsorted);
    raw.scard(2, unsorted);
    assert.throws(() => raw.elemi(9, unsorted), { spiceShort: "SPICE(NOTASET)" });
  });

  test("a result can replace an input", async (t) => {
    const { raw } = await open(t, []);
    const [set, more] = [raw.newIntCell(4), raw.newIntCell(4)];
    for (const item of [5, 9]) raw.insrti(item, set);
    for (const item of [1, 7]) raw.insrti(item, more);
    raw.union(set, more, set);
    assert.deepEqual(items(raw, set, raw.cellGeti), [1, 5, 7, 9]);

    const [window, gap] = [raw.newWindow(2), raw.newWindow(1)];
    raw.wninsd(0, 10, window);
    raw.wninsd(2, 3, gap);
    raw.wndifd(window, gap, window);
    assert.deepEqual(items(raw, window, raw.cellGetd), [0, 2, 3, 10]);
  });
});
