import assert from "node:assert/strict";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { runSuite } from "./support/suite.js";

test("the suite fails, and says why, when a backend gives wrong answers", () => {
  const scenarios = ["states in inertial", "rotations to body-fixed", "no answer", "times"];
  const options = ["--domain", "random", "--players", "spiceypy,cspice,native"];
  const NODE_OPTIONS = `--import=${new URL("support/sabotage.js", import.meta.url).href}`;
  const { status, report } = runSuite([...options, ...scenarios.flatMap((name) => ["--scenario", name])], {
    NODE_OPTIONS,
  });

  assert.equal(status, 1, report);
  assert.match(report, /native against spiceypy: result\.lt is .* relatively [12]\.\de-16/, "the last bit");
  assert.match(report, /pxform\(.*\n.*native against spiceypy: result\[1\] is/, "a transposed matrix");
  assert.match(report, /native against cspice: result is \{"position"/, "a renamed output");
  assert.match(report, /native: found \{"found":true/, "a found flag");
  assert.match(report, /native: failed otherwise than SPICE\(SPKINSUFFDATA\)/, "a short message");
  assert.match(report, /^1 scenarios passed and 3 failed/m);
});

test("the guard names a routine that no scenario plays to a result", async () => {
  const { findUnoffered, findUnplayed } = await tsImport("../src/guard.ts", import.meta.url);
  const { parseScenarios } = await tsImport("../src/load.ts", import.meta.url);
  const routines = ["played", "onlyFails", "forgotten", "exempt"].map((name) => ({ name }));
  const steps = [["played"], { call: ["onlyFails"], error: "SPICE(ANY)" }];
  const scenarios = parseScenarios("test", { scenarios: { one: { steps } } });
  const exemptions = { unplayed: new Set(["exempt"]), emptyStrings: new Set() };

  assert.deepEqual(findUnplayed(routines, scenarios, exemptions), [
    "no scenario plays (2): onlyFails forgotten",
  ]);
  assert.deepEqual(findUnoffered({ routines, omitted: [] }, ["played", "promised"], exemptions), [
    "neither offered nor omitted (1): promised",
  ]);
});
