/** The kit's names that the package exports. */

export type { BatchApi, BatchOptions } from "@caraway/backend-contract";
export type { GetStatesArgs, States } from "./batch.js";
export type { GetStateArgs, StateVector } from "./ephemeris.js";
export type { LoadKernelOptions } from "./kernels.js";
export type { ExcerptArgs, ExcerptSelection, ExcerptUrlArgs } from "./excerpts.js";
export type { KernelDescription, KernelSegment, KernelSpan, TickInterval } from "./inspection.js";
export type { FetchProgress } from "./remote-file.js";
export type {
  Footprint,
  FootprintArgs,
  Illumination,
  IlluminationArgs,
  OrbitalElements,
  OrbitalElementsArgs,
  SurfaceArgs,
  SurfacePoint,
} from "./geometry.js";
export type {
  FindEventsArgs,
  FindOccultationsArgs,
  RiseAndSet,
  RiseAndSetArgs,
  SearchArgs,
} from "./search.js";
export type { HorizonPosition, Site, SkyArgs, SkyPosition } from "./sky.js";
export * from "./types.js";
