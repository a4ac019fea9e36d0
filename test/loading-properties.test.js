// Seeded random use of the loader: it follows CSPICE's own, whatever fails in between.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { describeOnBackends } from "./support/backends.js";
import { assertMarsPosition, MARS } from "./support/mars-2030.js";
import { inMemory, metaKernel, restingSpk, scratchFolder } from "./support/scratch.js";
import { spiceypy } from "./support/spiceypy.js";

const SEED = 5;
const EVERY_TYPE = readFileSync(
  new URL("../crates/fast-eval/tests/spk/fixtures/every-type.bsp", import.meta.url),
);

/** Park and Miller's generator. `below(n)` gives an integer from 0 to n - 1. */
function seeded(state) {
  const below = (count) => (state = (state * 48271) % 2147483647) % count;
  return { below, pick: (items) => items[below(items.length)] };
}

function filesFor(raw) {
  const files = {};
  for (const n of [1, 2, 3]) {
    files[`${n}.tk`] = `\\begindata\nLAST = ${n}\nALL += ${n}\n`;
    files[`${n}.bsp`] = restingSpk(raw, { x: n });
  }
  files["a.tm"] = metaKernel(["1.tk", "2.bsp", "1.bsp", "2.tk"], "ALL += 4");
  files["b.tm"] = metaKernel(["3.bsp", "2.bsp", "3.bsp", "1.tk"]);
  return files;
}

/** Two of these fail only after they have changed the pool. */
const FAILURES = [
  inMemory("bad.tk", "\\begindata\nALL += 9\nLAST = 1.2.3\n"),
  inMemory("bad.tm", metaKernel(["1.bsp", "3.tk", "absent.bsp"], "ALL += 9")),
  inMemory("bad.tm", metaKernel(["1.bsp", "3.tk"], "NAIF_BODY_NAME = 'UNPAIRED'")),
];

const playInCspice = (folder, steps) => `
  import os
  os.chdir(${JSON.stringify(folder)})
  def attempt(read):
      try: return read()
      except Exception: return None
  answer = []
  for routine, *given in ${JSON.stringify(steps)}:
      getattr(spice, routine)(*given)
      listed = [spice.kdata(which, "ALL") for which in range(spice.ktotal("ALL"))]
      answer.append([
          [[entry[0], entry[2]] for entry in listed],
          *[attempt(lambda: spice.gdpool(name, 0, 1000)) for name in ("LAST", "ALL")],
          attempt(lambda: spice.spkgps(-9, 0.5, "J2000", 399)[0][0]),
      ])`;

function observe(raw) {
  const bare = (id) => id.replace("/kernels/", "");
  const listed = Array.from({ length: raw.ktotal() }, (_, which) => raw.kdata(which));
  let x = null;
  try {
    [x] = raw.spkgps(-9, 0.5, "J2000", 399).pos;
  } catch (error) {
    assert.equal(error.spiceShort, "SPICE(NOLOADEDFILES)");
  }
  const pool = ["LAST", "ALL"].map((name) => raw.gdpool(name, 0, 1000).values ?? null);
  return [listed.map(({ file, source }) => [bare(file), bare(source)]), ...pool, x];
}

describeOnBackends("any series of loads and unloads", ({ open }) => {
  test("gives CSPICE's list, pool and priorities", async (t) => {
    const { raw } = await open(t, []);
    const { folder, write } = scratchFolder(t);
    const files = filesFor(raw);
    for (const [name, contents] of Object.entries(files)) {
      write(name, contents);
      raw.mountFile(inMemory(name, contents));
    }
    const { below, pick } = seeded(SEED);
    const steps = Array.from({ length: 300 }, () => {
      const name = pick(Object.keys(files));
      const rare = [["kclear"], ["clpool"], ["pdpool", "ALL", [7]], ["spklef", `${1 + below(3)}.bsp`]];
      return below(6) === 0 ? pick(rare) : [pick(["furnsh", "unload"]), name];
    });
    spiceypy(playInCspice(folder, steps)).forEach((expected, index) => {
      const [routine, ...given] = steps[index];
      raw[routine](...given);
      if (below(4) === 0) assert.throws(() => raw.furnsh(pick(FAILURES)), { name: "SpiceError" });
      assert.deepEqual(observe(raw), expected, `step ${index}: ${steps[index]}`);
    });
  });
});

describeOnBackends(
  "an SPK with random damage",
  ({ open }) => {
    test("gives answers or SpiceErrors, and leaves the instance working", async (t) => {
      const { raw, kit } = await open(t);
      const handle = raw.dafopr(inMemory("whole.bsp", EVERY_TYPE));
      raw.dafbfs(handle);
      const ends = [];
      while (raw.daffna(handle)) ends.push(raw.dafus(raw.dafgs(), 2, 6));
      const { below, pick } = seeded(SEED);
      const shorts = new Set();
      for (let round = 0; round < 100; round++) {
        const { dc, ic } = pick(ends);
        const bytes = new Uint8Array(EVERY_TYPE);
        // A segment's last words say how to read it.
        new Float64Array(bytes.buffer)[ic[5] - 1 - below(4)] = pick([0, -1, 0.5, 3, 250, 1e4, 3e9, NaN]);
        try {
          raw.furnsh({ path: "damaged.bsp", bytes });
          raw.spkgeo(ic[0], (dc[0] + dc[1]) / 2, "J2000", ic[1]);
        } catch (error) {
          assert.equal(error.name, "SpiceError", error);
          shorts.add(error.spiceShort);
        }
        raw.unload("damaged.bsp");
        assertMarsPosition(kit.getState(MARS).position);
      }
      assert.ok(shorts.has("SPICE(ENGINEFAULT)") && shorts.size > 2, [...shorts].join());
    });
  },
  ["native", "wasm"],
);
