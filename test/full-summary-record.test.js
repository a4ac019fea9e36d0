// When a segment fills a summary record, CSPICE ends the file with a record that is 24 bytes short.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { describeOnBackends } from "./support/backends.js";
import { spiceypy } from "./support/spiceypy.js";

const folder = mkdtempSync(join(tmpdir(), "caraway-"));
after(() => rmSync(folder, { recursive: true }));
const path = join(folder, "full.bsp");
const expected = spiceypy(`
  path = ${JSON.stringify(path)}
  handle = spice.spkopn(path, "full", 0)
  for body in range(1001, 1026):
      spice.spkw08(handle, body, 10, "J2000", 0, 9, "arc", 1, 2, [[body, 1, 2, 3, 4, 5], [6, 7, 8, 9, 1, 2]], 0, 9)
  spice.spkcls(handle)
  spice.furnsh(path)
  answer = spice.spkgeo(1025, 4, "J2000", 10)[0]`);

describeOnBackends("an SPK of 25 segments from CSPICE", ({ open }) => {
  test("loads and answers", async (t) => {
    assert.equal(readFileSync(path).length % 1024, 1000);
    const { raw } = await open(t, [path]);
    assert.deepEqual(raw.spkgeo(1025, 4, "J2000", 10).state, expected);
  });

  test("is still refused when it is cut", async (t) => {
    const { kit } = await open(t, []);
    const bytes = readFileSync(path).subarray(0, -1024);
    assert.throws(() => kit.loadKernel({ path: "cut.bsp", bytes }), { spiceShort: "SPICE(FILETRUNCATED)" });
  });
});
