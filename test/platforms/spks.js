// The SPKs whose states are recorded, by names that are the same on every machine.
import { fileURLToPath } from "node:url";
import { missionKernels, STARTER } from "../support/backends.js";

const fixture = (name) =>
  fileURLToPath(new URL(`../../crates/fast-eval/tests/spk/fixtures/${name}.bsp`, import.meta.url));

export const OURS = {
  starter: STARTER.find((path) => path.endsWith(".bsp")),
  "every type": fixture("every-type"),
  spacecraft: fixture("spacecraft"),
};

export const isOurs = (name) => name in OURS;

/** The SPK, and the leap seconds, which type 10 needs. */
export const kernelsFor = (name) => [OURS[name] ?? missionKernels(name)[0], STARTER[0]];
