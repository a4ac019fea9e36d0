import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { createSpice } from "@caraway/spice";
import { describeOnBackends, missionKernels, needsMissionKernels } from "../../test/support/backends.js";
import { askSpiceyPy, scratchFolder, STARTER_KERNELS } from "./support/suite.js";

const folder = scratchFolder();
const kernel = join(folder, "every-type.bsp");
const { start, end } = askSpiceyPy("write_every_type", kernel);
const part = (fraction) => start + (end - start) * fraction;
const { kit, dispose } = await createSpice({ backend: "node" });
after(dispose);

let fileCount = 0;
function saved(bytes) {
  const path = join(folder, `${fileCount++}.bsp`);
  writeFileSync(path, bytes);
  return path;
}

/** Has CSPICE read each excerpt and compare its states with the source's. Gives their segments. */
function assertSameStates(source, queries) {
  const paths = queries.map((query) => saved(kit.excerpt({ kernel: source, ...query })));
  return askSpiceyPy("compare_excerpts", source, paths, STARTER_KERNELS.tls).map(
    ({ segments, differing }, index) => {
      assert.deepEqual(differing, [], JSON.stringify(queries[index]));
      return segments;
    },
  );
}

test("every type of segment keeps its states, bit for bit, over just the span", () => {
  const spans = [
    [0.31, 0.37],
    [0, 0.01],
    [0.98, 1],
    [0.1, 0.9],
    [0.5, 0.5],
    [0, 0],
    [1, 1],
    [1 / 3, 2 / 3],
    [0.2, 0.204],
  ];
  const queries = spans.map(([from, to]) => ({ from: part(from), to: part(to) }));
  for (const [index, segments] of assertSameStates(kernel, queries).entries()) {
    const types = [...new Set(segments.map(({ dataType }) => dataType))].sort((one, other) => one - other);
    assert.deepEqual(types, [1, 2, 3, 5, 8, 9, 10, 12, 13, 14, 15, 17, 18, 19, 20, 21]);
    for (const { id, start: from, end: to } of segments) {
      if (id > 1000) assert.deepEqual({ from, to }, queries[index]);
    }
  }
});

test("every type of segment shrinks", () => {
  for (const type of [1, 2, 3, 5, 8, 9, 10, 12, 13, 14, 18, 19, 20, 21]) {
    const size = (span) => kit.excerpt({ kernel, bodies: [1000 + type], ...span }).length;
    assert.ok(size({ from: part(0.9), to: part(0.91) }) < size({}) / 3, `type ${type}`);
  }
});

test("a body brings the centres that it needs in the span, in their order of priority", () => {
  const queries = [{ to: part(0.2) }, { to: part(0.9) }].map((span) => ({ bodies: [51], ...span }));
  const bodies = assertSameStates(kernel, queries).map((segments) => segments.map(({ id }) => id));
  assert.deepEqual(bodies, [
    [1002, 50, 51],
    [1002, 1009, 50, 50, 51, 51],
  ]);
});

test("CSPICE reads the comments of an excerpt, and can add to it, however full its summary record", () => {
  const all = kit.describeKernel(kernel).spans.flatMap(({ id }) => (id > 1000 ? [id] : []));
  for (const bodies of [24, 25, 26].map((count) => all.slice(0, count))) {
    const path = saved(kit.excerpt({ kernel, bodies, from: part(0.4), to: part(0.5) }));
    askSpiceyPy("extend", path);
    const { comments, segments } = askSpiceyPy("describe", path);
    assert.deepEqual(new Set(segments.map(({ id }) => id)), new Set([...bodies, 77]));
    assert.match(comments, /^An excerpt [^]*\nLine 0 of [^]*\nLine 59 of .*\nAdded later\./);
  }
});

test("mission kernels, big-endian ones among them", needsMissionKernels, () => {
  const week = { from: 5.57e8, to: 5.576e8 };
  assertSameStates(missionKernels("cassini/171106R_SCPSE_17224_17258.bsp")[0], [week]);
  assertSameStates(missionKernels("generic/de432s.bsp")[0], [week]);
});

describeOnBackends("excerpt", ({ open }) => {
  test("an excerpt from bytes, by names and dates, loads and gives the same states", async (context) => {
    const spice = await open(context, []);
    const planets = { path: "planets.bsp", bytes: readFileSync(STARTER_KERNELS.bsp) };
    spice.kit.loadKernel({ path: "leaps.tls", bytes: readFileSync(STARTER_KERNELS.tls) });
    const span = { from: "2030-01-01T00:00:00Z", to: new Date("2030-02-01T00:00:00Z") };
    const bytes = spice.kit.excerpt({ kernel: planets, bodies: ["MOON", 10], ...span });
    const moonIn = (source) => {
      spice.kit.loadKernel(source);
      const found = spice.raw.spkezr("MOON", 9.48e8, "J2000", "CN+S", "SUN");
      spice.kit.unloadKernel(source.path);
      return found;
    };
    assert.deepEqual(moonIn({ path: "moon.bsp", bytes }), moonIn(planets));
    const intervals = [{ start: spice.raw.str2et("2030-01-01"), end: spice.raw.str2et("2030-02-01") }];
    const { spans } = spice.kit.describeKernel({ path: "moon.bsp", bytes });
    assert.deepEqual(
      spans.map((each) => [each.id, each.intervals]),
      [3, 10, 301].map((id) => [id, intervals]),
    );
  });
});

test("what cannot be excerpted is refused with the cause", () => {
  const refuses = (query, expected) => assert.throws(() => kit.excerpt({ kernel, ...query }), expected);
  refuses({ bodies: ["MOON"] }, /no data for body 301; its bodies are \[50, 51, 1001,/);
  refuses({ bodies: [51], from: part(0.4), to: part(0.6) }, /no data for body 51 in that span.*with gaps/);
  refuses({ from: end + 1 }, /no data for any body in that span/);
  refuses({ bodies: ["NOBODY"] }, { spiceShort: "SPICE(IDCODENOTFOUND)" });
  refuses({ from: end, to: start }, RangeError);
  refuses({ from: NaN }, RangeError);
  refuses({ bodies: [] }, RangeError);
  refuses({ bodies: "MOON" }, TypeError);
  refuses({ body: "MOON" }, /no option `body`/);
  refuses({ kernel: STARTER_KERNELS.tls }, /only an SPK/);
});

test("a segment of an unknown type, or with a damaged count, is refused", () => {
  const sound = Buffer.from(kit.excerpt({ kernel, bodies: [1009] }));
  const summary = (sound.readInt32LE(76) - 1) * 1024 + 24;
  const changed = (change) => {
    const bytes = Buffer.from(sound);
    change(bytes);
    return () => kit.excerpt({ kernel: { path: "odd.bsp", bytes } });
  };
  assert.throws(
    changed((bytes) => bytes.writeInt32LE(901, summary + 28)),
    /body 1009 as SPK type 901/,
  );
  for (const count of [0, 599, -1, 1e300, NaN]) {
    const damage = (bytes) => bytes.writeDoubleLE(count, (bytes.readInt32LE(summary + 36) - 1) * 8);
    assert.throws(changed(damage), { spiceShort: "SPICE(FILECORRUPTED)" });
  }
});

test("no value in a segment's last words makes the engine fault", () => {
  const outcomes = new Set();
  for (const { id } of kit.describeKernel(kernel).spans) {
    const sound = Buffer.from(kit.excerpt({ kernel, bodies: [id], to: part(0.2) }));
    const lastAddress = sound.readInt32LE((sound.readInt32LE(76) - 1) * 1024 + 60);
    for (let address = lastAddress - 17; address <= lastAddress; address++) {
      for (const value of [0, 1, 2, -1, 0.5, 99, 2 ** 31 - 1, Infinity, NaN]) {
        const bytes = Buffer.from(sound);
        bytes.writeDoubleLE(value, (address - 1) * 8);
        try {
          kit.excerpt({ kernel: { path: "odd.bsp", bytes }, from: part(0.05), to: part(0.199) });
          outcomes.add("an excerpt");
        } catch (error) {
          outcomes.add(error.spiceShort);
        }
      }
    }
  }
  assert.deepEqual([...outcomes].sort(), ["SPICE(FILECORRUPTED)", "an excerpt"]);
});
