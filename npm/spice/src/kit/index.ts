/** The kit: direct answers to common questions. Each topic is a module; the logic is in Rust. */
import type { Effect, SpiceBackend } from "@caraway/backend-contract";
import { type BatchKit, batchKit } from "./batch.js";
import { type EphemerisKit, ephemerisKit } from "./ephemeris.js";
import { type ExcerptsKit, excerptsKit } from "./excerpts.js";
import { type InspectionKit, inspectionKit } from "./inspection.js";
import { type KernelsKit, kernelsKit } from "./kernels.js";
import { type GeometryKit, geometryKit } from "./geometry.js";
import { type SearchKit, searchKit } from "./search.js";
import { type SkyKit, skyKit } from "./sky.js";
import { type TimeKit, timeKit } from "./time.js";

/** Direct answers to common questions. */
export interface SpiceKit
  extends
    BatchKit,
    EphemerisKit,
    ExcerptsKit,
    GeometryKit,
    InspectionKit,
    KernelsKit,
    SearchKit,
    SkyKit,
    TimeKit {}

/** What each method does to the instance, for caches. */
export const kitEffects: Readonly<Record<keyof SpiceKit, Effect>> = {
  loadKernel: "mutates",
  unloadKernel: "mutates",
  kclear: "mutates",
  toolkitVersion: "pure",
  utcToEt: "pure",
  etToUtc: "pure",
  coverage: "pure",
  describeKernel: "volatile",
  excerpt: "volatile",
  excerptUrl: "volatile",
  getState: "pure",
  getStates: "pure",
  batch: "pure",
  frameTransform: "pure",
  skyPosition: "pure",
  azimuthElevation: "pure",
  subObserverPoint: "pure",
  subSolarPoint: "pure",
  illumination: "pure",
  footprint: "pure",
  orbitalElements: "pure",
  findEvents: "volatile",
  findOccultations: "volatile",
  riseAndSet: "volatile",
};

export function createKit(raw: SpiceBackend): SpiceKit {
  return {
    ...batchKit(raw),
    ...ephemerisKit(raw),
    ...excerptsKit(raw),
    ...inspectionKit(raw),
    ...kernelsKit(raw),
    ...geometryKit(raw),
    ...searchKit(raw),
    ...skyKit(raw),
    ...timeKit(raw),
  };
}
