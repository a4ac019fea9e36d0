// Geometric states against those that CSPICE gave on x86-64 Linux, which `npm run test:platforms` records, and
// against this platform's own CSPICE.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createNodeBackend } from "@caraway/backend-node";
import { createSpice } from "@caraway/spice";
import { BACKENDS, needsMissionKernels } from "../support/backends.js";
import { cspiceLibrary } from "../support/spiceypy.js";
import { isOurs, kernelsFor } from "./spks.js";

const RECORDED = JSON.parse(readFileSync(new URL("../../reference/states.json", import.meta.url), "utf8"));
const MOST_SINGLE_CALLS = 100;

/** These hold elements, not a table, and so need sines and cosines. Every other type is CSPICE's to the bit. */
const PROPAGATED_TYPES = [5, 10, 15, 17];

/** Caraway's own propagators give CSPICE's bits for these, if both have the same maths library. */
const CONIC_TYPES = [5, 15, 17];
const HAS_GLIBC = "glibcVersionRuntime" in process.report.getReport().header;

/** A type 17 orbit so eccentric that it magnifies the fallback's known difference in angles, on every platform. */
const ECCENTRIC_BODY = 2017;

/** The bounds of docs/accuracy.md: for Caraway's own propagators, and for the fallback's reduction of angles. */
function shareAllowed(type, isTuned) {
  if (!PROPAGATED_TYPES.includes(type)) return 0;
  if (!isTuned) return 1e-11;
  return HAS_GLIBC && CONIC_TYPES.includes(type) ? 0 : 1e-12;
}

/** Fails if a number is further from CSPICE's than `allowed`, and notes any difference that is allowed. */
function assertStates(t, actual, { body, frame, type, epochs, states }, how, allowed) {
  assert.ok(actual.length > 0);
  const question = `${how}, body ${body} (type ${type}) in ${frame}`;
  let [differing, worst] = [0, 0];
  actual.forEach((number, place) => {
    if (number === states[place]) return;
    const start = place - (place % 3);
    const share = Math.abs(number - states[place]) / Math.hypot(...states.slice(start, start + 3));
    assert.ok(
      share <= allowed,
      `${question} at ${epochs[Math.floor(place / 6)]}: ${number} is not ${states[place]}`,
    );
    [differing, worst] = [differing + 1, Math.max(worst, share)];
  });
  if (differing === 0) return;
  t.diagnostic(`${question}: ${differing} of ${actual.length} differ, by up to ${worst.toExponential(1)}`);
}

async function open(t, name, options) {
  const spice = await createSpice({ backendInstance: createNodeBackend(options) });
  t.after(() => spice.dispose());
  for (const path of kernelsFor(name)) spice.raw.furnsh(path);
  return spice;
}

const singleStates = ({ raw }, { body, frame, center, epochs }) =>
  epochs.slice(0, MOST_SINGLE_CALLS).flatMap((et) => raw.spkgeo(body, et, frame, center).state);

const batchStates = ({ kit }, { body, frame, center, epochs }) =>
  kit.batch.spkgeo(body, epochs, frame, center).state;

for (const [name, queries] of Object.entries(RECORDED)) {
  const options = isOurs(name) ? {} : needsMissionKernels;

  test(`the states in ${name} are CSPICE's`, options, async (t) => {
    const [tuned, untuned] = [await open(t, name, { tuned: true }), await open(t, name, { tuned: false })];
    for (const query of queries) {
      const batch = batchStates(tuned, query);
      assert.equal(batch.length, query.states.length);
      assertStates(t, batch, query, "in a batch", shareAllowed(query.type, true));
      assertStates(t, singleStates(tuned, query), query, "tuned", shareAllowed(query.type, true));
      if (name === "spacecraft" && query.body === ECCENTRIC_BODY) continue;
      assertStates(t, singleStates(untuned, query), query, "untuned", shareAllowed(query.type, false));
    }
  });

  const conics = queries.filter(({ type }) => CONIC_TYPES.includes(type));
  if (conics.length === 0 || !BACKENDS.includes("cspice")) continue;

  test(`the conics in ${name} are, to the bit, those of CSPICE on this platform`, options, async (t) => {
    const [tuned, cspice] = [
      await open(t, name, {}),
      await open(t, name, { cspiceLibrary: cspiceLibrary() }),
    ];
    for (const query of conics) {
      const here = { ...query, states: singleStates(cspice, query) };
      assertStates(t, singleStates(tuned, query), here, "tuned", 0);
      assertStates(t, batchStates(tuned, query), here, "in a batch", 0);
    }
  });
}
