/** Searches over a span of time. */
import { type GfRelate, type OccultationType, refusal, type SpiceBackend } from "@caraway/backend-contract";
import { callKit } from "./core.js";
import type { Site } from "./sky.js";
import type { AberrationCorrection, BodyRef, FrameName, Interval, SpiceTime, Time } from "./types.js";

/** What every search takes. */
export interface SearchArgs {
  from: Time;
  to: Time;
  /** Told the fraction that is done, from 0 to 1. If it throws, the search ends with that exception. */
  onProgress?: (fraction: number) => void;
  /** Once this is aborted, the search throws its reason at the next report of progress. */
  signal?: AbortSignal;
}

export interface FindEventsArgs extends SearchArgs {
  /** In km, km/s or radians. An elevation needs a site or a station as the observer. */
  quantity: "distance" | "rangeRate" | "separation" | "phaseAngle" | "elevation";
  target: BodyRef;
  /** The body that a separation is measured to. */
  secondTarget?: BodyRef;
  /** The light of a phase angle; the default is the Sun. */
  illuminator?: BodyRef;
  observer: BodyRef | Site;
  relation: GfRelate;
  /** What `"<"`, `">"` and `"="` compare with, in km, km/s or radians. */
  value?: number;
  /** The same for an angle, in degrees. */
  valueDeg?: number;
  /**
   * In seconds. An event of any length is found, unless the quantity turns twice within one step.
   * The default is an hour, or a minute if a spacecraft takes part.
   */
  step?: number;
  /** The default is `"LT+S"` for an elevation and `"NONE"` for the rest. */
  aberration?: AberrationCorrection;
}

/** A body is its ellipsoid; a spacecraft, a barycentre or a small body without radii is a point. */
export interface FindOccultationsArgs extends SearchArgs {
  front: BodyRef;
  back: BodyRef;
  observer: BodyRef;
  /** The default is `"ANY"`. */
  type?: OccultationType;
  /**
   * In seconds; an event or a gap that is shorter may be missed. By default the search first finds when the
   * spheres around the bodies overlap, and steps through each such time in 256 parts of from 0.01 to 60 seconds.
   */
  step?: number;
  /** The default is `"LT"`. */
  aberration?: AberrationCorrection;
  /** The frame that turns with the front body; the default is as for a `Site`. */
  frontFrame?: FrameName;
  backFrame?: FrameName;
}

export interface RiseAndSetArgs extends SearchArgs {
  target: BodyRef;
  /** A site, or a station that has a frame `NAME_TOPO`. */
  observer: Site | BodyRef;
  /**
   * The elevation that the target's centre crosses, such as -6 for civil twilight. Without it the target
   * is up when its upper limb is, with 34′ of refraction on the Earth, as in almanacs.
   */
  horizonDeg?: number;
  /** As for `findEvents`. */
  step?: number;
  /** The default is `"LT+S"`. */
  aberration?: AberrationCorrection;
}

/** A target's crossings of the horizon in a span. */
export interface RiseAndSet {
  rises: SpiceTime[];
  sets: SpiceTime[];
  /** When it is up. Without crossings, this tells a polar day from a polar night. */
  up: Interval[];
}

export interface SearchKit {
  /** The times at which a quantity meets a condition. An instant's `start` and `end` are equal. */
  findEvents(search: FindEventsArgs): Interval[];
  /** The intervals in which one body hides all or part of another. */
  findOccultations(search: FindOccultationsArgs): Interval[];
  /** When a target rises and sets. */
  riseAndSet(search: RiseAndSetArgs): RiseAndSet;
}

function run<Result>(raw: SpiceBackend, method: string, search: SearchArgs): Result {
  const { onProgress, signal, ...query } = search ?? {};
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw refusal(method, "`onProgress`", "a function", onProgress);
  }
  const report = (fraction: number): void => {
    if (!signal?.aborted) onProgress?.(fraction);
    if (signal?.aborted) throw signal.reason;
  };
  return callKit(raw, method, { query, report: onProgress || signal ? report : undefined });
}

export function searchKit(raw: SpiceBackend): SearchKit {
  return {
    findEvents: (search) => run(raw, "findEvents", search),
    findOccultations: (search) => run(raw, "findOccultations", search),
    riseAndSet: (search) => run(raw, "riseAndSet", search),
  };
}
