/** Where a target is in an observer's sky. */
import type { SpiceBackend } from "@caraway/backend-contract";
import { callKit } from "./core.js";
import type { AberrationCorrection, BodyRef, FrameName, Time } from "./types.js";

/** A place on a body, given on the spheroid with the body's equatorial and polar radii. */
export interface Site {
  /** Geodetic, as on maps; north is positive. */
  latitudeDeg: number;
  /** East is positive. */
  longitudeDeg: number;
  /** Above the spheroid. The default is 0. */
  heightKm?: number;
  /** The default is the Earth. */
  body?: BodyRef;
  /**
   * The frame that turns with the body. For the Earth the default is ITRF93 if a binary PCK covers the
   * time, and else IAU_EARTH, which is a rough model.
   */
  frame?: FrameName;
}

export interface SkyArgs {
  target: BodyRef;
  observer: BodyRef | Site;
  at: Time;
  /** The default is `"LT+S"`: where the target appears to be. */
  aberration?: AberrationCorrection;
}

/** A direction against the stars, from the equator and equinox of J2000. */
export interface SkyPosition {
  /** From 0 to 360. */
  rightAscensionDeg: number;
  declinationDeg: number;
  /** In km. */
  distance: number;
  /** One way, in seconds. */
  lightTime: number;
}

/** A direction from an observer's horizon, without refraction. */
export interface HorizonPosition {
  /** From north through east, from 0 to 360. */
  azimuthDeg: number;
  elevationDeg: number;
  /** In km. */
  distance: number;
  /** One way, in seconds. */
  lightTime: number;
  /** The frame that gave the horizon's orientation. */
  frame: FrameName;
}

export interface SkyKit {
  /** A target's right ascension and declination. */
  skyPosition(query: SkyArgs): SkyPosition;
  /** A target's azimuth and elevation from a site, or from a station that has a frame `NAME_TOPO`. */
  azimuthElevation(query: SkyArgs): HorizonPosition;
}

export function skyKit(raw: SpiceBackend): SkyKit {
  return {
    skyPosition: (query) => callKit(raw, "skyPosition", { query }),
    azimuthElevation: (query) => callKit(raw, "azimuthElevation", { query }),
  };
}
