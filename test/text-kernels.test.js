// Text kernels as editors and transfers leave them, and files that are no kernels at all.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { describeOnBackends, STARTER } from "./support/backends.js";
import { inMemory, metaKernel, restingSpk, scratchFolder, snapshot } from "./support/scratch.js";

const starter = (extension) => readFileSync(STARTER.find((file) => file.endsWith(extension)));
const LEAP_SECONDS = starter(".tls").toString();
const DATA = LEAP_SECONDS.slice(LEAP_SECONDS.indexOf("\n\\begindata") + 1, LEAP_SECONDS.lastIndexOf(")") + 1);
const PLANETS = starter(".bsp");
/** CSPICE's answer with a clean naif0012.tls. */
const ET_2025 = 788961669.1839275;

const FORMS = {
  CRLF: LEAP_SECONDS.replaceAll("\n", "\r\n"),
  CR: LEAP_SECONDS.replaceAll("\n", "\r"),
  "a byte-order mark directly before \\begindata": `\ufeff${DATA}\n`,
  "UTF-16": Buffer.from(`\ufeff${LEAP_SECONDS}`, "utf16le"),
  "big-endian UTF-16": Buffer.from(`\ufeff${LEAP_SECONDS}`, "utf16le").swap16(),
  "Latin-1 in a comment": Buffer.from(`KPL/LSK\n5 µs, é\n${DATA}\n`, "latin1"),
  "UTF-8 in a comment": `KPL/LSK\n5 µs — 時\n${DATA}\n`,
  tabs: LEAP_SECONDS.replaceAll(" ", "\t"),
  "no-break spaces": LEAP_SECONDS.replaceAll(" ", "\u00a0"),
  "no final newline": DATA,
  "one very long line": DATA.replace(/(?<=DELTA_AT[^]*)\n/g, " "),
};

const IMPOSTORS = [
  [/HTML/, "<!DOCTYPE html>\n<html><body>404 Not Found</body></html>"],
  [/Git LFS/, "version https://git-lfs.github.com/spec/v1\noid sha256:0a\nsize 12\n"],
  [new RegExp(`truncated.* ${PLANETS.length} bytes and has 400000`), PLANETS.subarray(0, 400_000)],
  [/empty/, ""],
  [/gzip/, gzipSync(LEAP_SECONDS)],
  [/transfer format/, "DAFETF NAIF DAF ENCODED TRANSFER FILE\n'DAF/SPK '\n"],
  [/text-mode transfer/, Buffer.from(PLANETS.toString("latin1").replaceAll("\n", "\r\n"), "latin1")],
];

describeOnBackends("text kernels", ({ name, open }) => {
  test("give the same result however they were saved", async (t) => {
    const { raw } = await open(t, []);
    raw.furnsh(inMemory("clean.tls", LEAP_SECONDS));
    const { pool } = snapshot(raw);
    for (const [form, contents] of Object.entries(FORMS)) {
      raw.kclear();
      raw.furnsh(inMemory("saved.tls", contents));
      assert.equal(raw.str2et("2025-01-01T00:00:00"), ET_2025, form);
      assert.deepEqual(snapshot(raw).pool, pool, form);
    }
  });

  test("may have curly quotes, and accents in their strings", async (t) => {
    const { raw } = await open(t, []);
    raw.furnsh(inMemory("a.tf", "\\begindata\nNAIF_BODY_NAME = ‘PROBE’\nNAIF_BODY_CODE = −77\nA = 'é'"));
    assert.equal(raw.bodn2c("PROBE").code, -77);
    assert.deepEqual(raw.gcpool("A", 0, 1).values, ["é"]);
  });

  test("are refused by file and line, and change nothing", async (t) => {
    const { raw } = await open(t);
    raw.pcpool("MINE", ["kept"]);
    const before = snapshot(raw);
    for (const [mistake, spiceShort] of [
      ["a remark", "SPICE(BADVARASSIGN)"],
      ["B = ( 1 2.3.4 )", "SPICE(NUMBEREXPECTED)"],
      ["B = @32-XYZ-2000", "SPICE(BADTIMESPEC)"],
      ["MINE += 1", "SPICE(TYPEMISMATCH)"],
      [`B = '${"x".repeat(81)}'`, "SPICE(STRINGTOOLONG)"],
    ]) {
      for (const rest of ["", "\nC = 3\n"]) {
        const text = `KPL/PCK\r\n\\begindata\r\nNEW = 1\r\n\r\nBODY399_RADII += 2\r\n${mistake}${rest}`;
        const message = /'\/kernels\/bad\.tpc' has an error on line 6:/;
        assert.throws(() => raw.furnsh(inMemory("bad.tpc", text)), { spiceShort, message });
        assert.throws(() => raw.ldpool(inMemory("bad.tpc", text)), { spiceShort, message });
        assert.deepEqual(snapshot(raw), before, mistake);
      }
    }
  });

  test("that overfill the pool change nothing", async (t) => {
    const { raw } = await open(t);
    const before = snapshot(raw);
    const text = `\\begindata\nBODY399_RADII = 1\nMANY = (\n${"'a' 'b' 'c'\n".repeat(5001)})`;
    assert.throws(() => raw.furnsh(inMemory("many.tk", text)), { spiceShort: "SPICE(KERNELPOOLFULL)" });
    assert.deepEqual(snapshot(raw), before);
  });

  test("nothing is cut on its way into the pool", async (t) => {
    const { raw } = await open(t, []);
    const numbers = Array.from({ length: 200 }, (_, index) => index);
    raw.lmpool([`LONG = ( ${numbers.join(", ")} )`]);
    assert.deepEqual(raw.gdpool("LONG", 0, 2 ** 31 - 1).values, numbers);
    assert.throws(() => raw.pcpool("A", ["x".repeat(81)]), /81 bytes; the limit is 80/);
    assert.throws(() => raw.swpool("a".repeat(33), ["A"]), /33 bytes; the limit is 32/);
  });

  test("files that are no kernels are refused by cause", async (t) => {
    const { raw, kit } = await open(t);
    const { write } = scratchFolder(t);
    const before = snapshot(raw);
    for (const [cause, contents] of IMPOSTORS) {
      const file = inMemory("download.bsp", contents);
      assert.throws(() => kit.loadKernel(file), cause);
      assert.throws(() => raw.spklef(file), cause);
      assert.throws(
        () => kit.loadKernel(inMemory("a.tm", metaKernel([file.path])), { files: [file] }),
        cause,
      );
      if (name !== "wasm") assert.throws(() => raw.furnsh(write(file.path, contents)), cause);
    }
    raw.dascls(raw.dasonw({ kind: "virtual-output", path: "hollow.bes" }, "EK", "hollow", 0));
    assert.throws(() => raw.furnsh("hollow.bes"), /holds no data/);
    assert.throws(() => raw.dafopr(inMemory("page.bsp", IMPOSTORS[0][1])), { hint: /HTML/ });
    assert.throws(() => raw.cklpf(inMemory("a.bsp", PLANETS)), /of type SPK, and not a binary CK/);
    assert.deepEqual(snapshot(raw), before);
  });

  test("a binary kernel whose last record is not filled out is read to its end", async (t) => {
    const { raw } = await open(t, []);
    const whole = restingSpk(raw, { x: 7 });
    raw.furnsh({ path: "short.bsp", bytes: whole.subarray(0, whole.findLastIndex(Boolean) + 1) });
    assert.deepEqual(raw.spkgps(-9, 0.5, "J2000", 399).pos, [7, 0, 0]);
  });
});
