import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { after, before, test } from "node:test";
import { createSpice } from "@caraway/spice";
import { describeOnBackends, missionKernels, needsMissionKernels } from "../../test/support/backends.js";
import { askSpiceyPy, scratchFolder, STARTER_KERNELS } from "./support/suite.js";

const folder = scratchFolder();
const everyType = join(folder, "every-type.bsp");
askSpiceyPy("write_every_type", everyType);
const asBytes = (path) => ({ path: basename(path), bytes: readFileSync(path) });

const answers = new Map();
function reference(...question) {
  const key = JSON.stringify(question);
  if (!answers.has(key)) answers.set(key, askSpiceyPy(...question));
  return answers.get(key);
}

describeOnBackends("coverage and describeKernel", ({ name: backend, options }) => {
  let kit, raw, dispose;
  before(async () => ({ kit, raw, dispose } = await createSpice(options)));
  after(() => dispose());
  const kernel = (path) => (backend === "wasm" ? asBytes(path) : path);

  function assertDescribedAsBySpiceyPy(path, kernels = []) {
    const { type, architecture, internalName, comments, segments, sizeBytes } = kit.describeKernel(
      kernel(path),
    );
    assert.deepEqual(
      { type, architecture, internalName, comments, segments },
      reference("describe", path, kernels),
    );
    assert.equal(sizeBytes, statSync(path).size);
  }

  test("coverage joins the loaded SPKs as spkcov does, and follows unloading", () => {
    assert.deepEqual(kit.coverage("MOON"), []);
    kit.loadKernel(kernel(STARTER_KERNELS.bsp));
    kit.loadKernel(asBytes(everyType));
    assert.deepEqual(kit.coverage("moon"), reference("coverage", [STARTER_KERNELS.bsp], 301));
    assert.deepEqual(kit.coverage(50), reference("coverage", [everyType], 50));
    assert.deepEqual(kit.coverage(51), reference("coverage", [everyType], 51));
    assert.equal(kit.coverage(51).length, 2);
    kit.unloadKernel("every-type.bsp");
    assert.deepEqual(kit.coverage(51), []);
    assert.throws(() => kit.coverage("NOBODY"), { spiceShort: "SPICE(IDCODENOTFOUND)", message: /NOBODY/ });
    kit.kclear();
  });

  test("coverage counts an SPK loaded with spklef", () => {
    const handle = raw.spklef(kernel(everyType));
    assert.deepEqual(kit.coverage(51), reference("coverage", [everyType], 51));
    raw.spkuef(handle);
    assert.deepEqual(kit.coverage(51), []);
  });

  test("an SPK is described without being loaded", () => {
    assertDescribedAsBySpiceyPy(everyType);
    assertDescribedAsBySpiceyPy(STARTER_KERNELS.bsp);
    const spanOf = (path, body) => kit.describeKernel(kernel(path)).spans.find(({ id }) => id === body);
    assert.deepEqual(spanOf(everyType, 51), { id: 51, intervals: reference("coverage", [everyType], 51) });
    assert.equal(spanOf(STARTER_KERNELS.bsp, 301).name, "MOON");
    assert.equal(raw.ktotal("ALL"), 0);
  });

  test("a loaded kernel is described by its virtual id", () => {
    kit.loadKernel(asBytes(everyType));
    assert.deepEqual(kit.describeKernel("every-type.bsp"), kit.describeKernel(asBytes(everyType)));
    kit.kclear();
  });

  test("an SPK whose id word states no type is still known as one", () => {
    const { path, bytes } = asBytes(everyType);
    bytes.write("NAIF/DAF");
    assert.equal(kit.describeKernel({ path, bytes }).type, "SPK");
  });

  test("a text kernel gives its type, comments and variables", () => {
    const text = "KPL/IK\r\nAbout.\r\n\\begindata\r\nA = 1\r\nB = 'x'\r\nA += 2\r\n\\begintext\r\nMore.";
    const { type, comments, variables, segments } = kit.describeKernel({
      path: "a.ti",
      bytes: Buffer.from(text),
    });
    assert.deepEqual([type, comments, variables, segments], ["IK", "About.\nMore.", ["A", "B"], []]);
  });

  test("a file that is cut short or is no kernel is refused by name", () => {
    const bytes = readFileSync(everyType).subarray(0, 50_000);
    assert.throws(() => kit.describeKernel({ path: "cut.bsp", bytes }), /cut\.bsp' is truncated/);
    writeFileSync(join(folder, "page.bsp"), "<!doctype html><title>Not found</title>");
    assert.throws(() => kit.describeKernel(kernel(join(folder, "page.bsp"))), /page\.bsp.*(HTML|web page)/);
    assert.throws(() => kit.describeKernel("absent.bsp"), { spiceShort: "SPICE(NOSUCHFILE)" });
    assert.throws(() => kit.describeKernel(7), TypeError);
  });

  test("mission kernels of each binary type", needsMissionKernels, () => {
    for (const name of [
      "cassini/171106R_SCPSE_17224_17258.bsp",
      "earth/earth_000101_180317_171224.bpc",
      "dsk/apophis_g_25000mm_rad_obj_0000n00000_v001.bds",
      "ek/ek-fixture.bes",
    ]) {
      assertDescribedAsBySpiceyPy(missionKernels(name)[0]);
    }
  });

  test("a CK has times in ET only once its clock is loaded", needsMissionKernels, () => {
    const [pointing, clock] = missionKernels("cassini/17257_17262ra.bc", "cassini/cas00171.tsc");
    const { segments, spans } = kit.describeKernel(kernel(pointing));
    assert.deepEqual([segments[0].start, spans[0].intervals], [undefined, undefined]);
    assert.equal(spans[0].ticks[0].start, segments[0].ticks.start);
    for (const path of [STARTER_KERNELS.tls, clock]) kit.loadKernel(kernel(path));
    assertDescribedAsBySpiceyPy(pointing, [STARTER_KERNELS.tls, clock]);
    kit.kclear();
  });
});
