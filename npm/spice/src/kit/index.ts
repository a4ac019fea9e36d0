/** The kit: direct answers to common questions. Each topic is a module; the logic is in Rust. */
import type { Effect, SpiceBackend } from "@caraway/backend-contract";
import { type BatchKit, batchKit } from "./batch.js";
import { type EphemerisKit, ephemerisKit } from "./ephemeris.js";
import { type KernelsKit, kernelsKit } from "./kernels.js";
import { type TimeKit, timeKit } from "./time.js";

/** Direct answers to common questions. */
export interface SpiceKit extends BatchKit, EphemerisKit, KernelsKit, TimeKit {}

/** What each method does to the instance, for caches. */
export const kitEffects: Readonly<Record<keyof SpiceKit, Effect>> = {
  loadKernel: "mutates",
  unloadKernel: "mutates",
  kclear: "mutates",
  toolkitVersion: "pure",
  utcToEt: "pure",
  etToUtc: "pure",
  getState: "pure",
  getStates: "pure",
  batch: "pure",
  frameTransform: "pure",
};

export function createKit(raw: SpiceBackend): SpiceKit {
  return {
    ...batchKit(raw),
    ...ephemerisKit(raw),
    ...kernelsKit(raw),
    ...timeKit(raw),
  };
}
