// Dates as people write them, and the remedies that errors carry.
import assert from "node:assert/strict";
import { test } from "node:test";
import { describeOnBackends, STARTER } from "./support/backends.js";
import { inMemory, restingSpk } from "./support/scratch.js";

/** CSPICE's answer for 2025-01-01T00:00:00. */
const ET_2025 = 788961669.1839275;

describeOnBackends("kit.utcToEt", ({ open }) => {
  test("takes a Date, an offset, and Z after a space", async (t) => {
    const { raw, kit } = await open(t);
    const forms = [new Date(Date.UTC(2025, 0, 1)), "2024-12-31T18:30:00-05:30", "2025-01-01 00:00:00Z"];
    for (const form of forms) assert.equal(kit.utcToEt(form), ET_2025);
    assert.equal(kit.utcToEt("2016-12-31T18:59:60.5-05:00"), raw.str2et("2016-12-31T23:59:60.5"));
    raw.timdef("SET", "ZONE", "PST");
    for (const form of forms) assert.equal(kit.utcToEt(form), ET_2025);
  });

  test("reads an ISO year as it is written, where str2et adds a century", async (t) => {
    const { raw, kit } = await open(t);
    assert.equal(raw.str2et("0050-01-01T00:00:00"), raw.str2et("2050-01-01T00:00:00"));
    assert.equal(kit.utcToEt("0050-01-01T00:00:00"), raw.str2et("50 A.D. JAN 1"));
    assert.equal(kit.utcToEt(new Date("-000043-03-15T00:00:00Z")), raw.str2et("44 B.C. MAR 15"));
  });

  test("refuses what is ambiguous or no date", async (t) => {
    const { raw, kit } = await open(t);
    assert.equal(raw.str2et("03/04/2025"), raw.str2et("2025-03-04"));
    assert.throws(() => kit.utcToEt("03/04/2025"), { operation: "utcToEt", message: /ambiguous/ });
    assert.throws(() => kit.utcToEt("2025-02-29T00:00:00Z"), /impossible month or day/);
    assert.throws(() => kit.utcToEt(new Date(NaN)), /valid Date/);
    assert.throws(() => kit.utcToEt(2025), TypeError);
  });

  test("agrees with Date on every offset", async (t) => {
    const { raw, kit } = await open(t);
    const clock = (minutes) => new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
    // The strides share no factor with a day, so the cases cross days, months and years.
    for (let index = 0; index < 300; index++) {
      const local = new Date(Date.UTC(1999, 11, 31) + index * 1_315_003_007).toISOString().slice(0, -1);
      const offset = ((index * 97) % 1681) - 840;
      const written = `${local}${offset < 0 ? "-" : "+"}${clock(offset)}`;
      assert.equal(kit.utcToEt(written), raw.str2et(new Date(written).toISOString().slice(0, -1)), written);
    }
  });
});

describeOnBackends("an error's hint", ({ open }) => {
  const state =
    (kit, target, at = 0, more = {}) =>
    () =>
      kit.getState({ target, observer: "EARTH", at, ...more });

  test("names the kind of kernel that is missing, after SPICE's own message", async (t) => {
    const { raw, kit } = await open(t, []);
    const hint = /No leap-seconds kernel is loaded/;
    assert.throws(() => kit.utcToEt("2025-01-01"), {
      spiceShort: "SPICE(NOLEAPSECONDS)",
      hint,
      message: hint,
    });
    assert.throws(() => raw.et2utc(0, "C", 0), { hint });
    assert.throws(() => raw.deltet(0, "ET"), { hint, spiceLong: /^The following, needed to compute/ });
    assert.throws(state(kit, "MOON"), { hint: /Load an SPK/ });
    assert.throws(() => raw.pxform("J2000", "IAU_MARS", 0), { hint: /text PCK/ });
    assert.throws(() => raw.bodvrd("MARS", "RADII"), { hint: /text PCK/ });
    assert.throws(() => raw.bodvrd("MARS", "GM"), { hint: /GM values/ });
    assert.throws(() => raw.sce2c(-82, 0), { hint: /clock kernel/ });
  });

  test("says what the loaded ephemerides cover", async (t) => {
    const { raw, kit } = await open(t, STARTER);
    assert.throws(state(kit, "MARS"), { hint: /^MARS has no data but MARS BARYCENTER has\./ });
    assert.throws(state(kit, "PHOBOS"), { hint: "No loaded SPK has data for PHOBOS." });
    assert.throws(state(kit, "MOON", 3e9), {
      hint: /^MOON is covered only from (1999|2000) .* to 205\d .* TDB\./,
    });
    raw.furnsh(inMemory("probe.bsp", restingSpk(raw, { body: -999_999, x: 1, records: 60 })));
    const hint =
      "body -999999 is covered only from 2000 JAN 01 12:00:00.000 to 2000 JAN 01 12:01:00.000 TDB.";
    assert.throws(() => raw.spkgps(-999_999, 61, "J2000", 399), { hint, spiceShort: "SPICE(SPKINSUFFDATA)" });
    assert.throws(() => kit.getStates({ target: -999_999, observer: 399, at: [1, 61] }), { hint });
  });

  test("gives the nearest known name", async (t) => {
    const { raw, kit } = await open(t);
    assert.throws(state(kit, "jupitor barycenter"), { hint: /body name is JUPITER BARYCENTER/ });
    assert.throws(() => raw.bodvrd("MRAS", "RADII"), { hint: /body name is MARS\./ });
    assert.throws(state(kit, "MOON", 0, { frame: "ECLIPJ200" }), { hint: /frame name is ECLIPJ2000/ });
    assert.throws(() => raw.pxform("J2000", "MARS", 0), { hint: /frame name is IAU_MARS/ });
    raw.lmpool(["NAIF_BODY_NAME = 'Lighthouse'", "NAIF_BODY_CODE = -123456"]);
    assert.throws(state(kit, "LIGHTHOSE"), { hint: /LIGHTHOUSE/ });
    assert.throws(state(kit, "QQQQQQQQ"), (error) => !error.hint);
  });
});
