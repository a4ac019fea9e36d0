/** Points on a body's surface, their lighting, and orbits. */
import type { SpiceBackend } from "@caraway/backend-contract";
import { callKit } from "./core.js";
import type { AberrationCorrection, BodyRef, FrameName, SpiceTime, Time, Vec3 } from "./types.js";

export interface SurfaceArgs {
  /** The body whose ellipsoid is looked at. */
  target: BodyRef;
  observer: BodyRef;
  at: Time;
  /** The default is `"LT+S"`: the surface as it appears. */
  aberration?: AberrationCorrection;
  /** The frame that turns with the target; the default is as for a `Site`. */
  frame?: FrameName;
}

/** A point on a body's ellipsoid. */
export interface SurfacePoint {
  /** In km from the body's centre, in `frame`. */
  position: Vec3;
  /** Geodetic, on the spheroid with the body's first and third radii. */
  latitudeDeg: number;
  /** The angle at the body's centre between the point and the equator. */
  planetocentricLatitudeDeg: number;
  /** East is positive; from -180 to 180. */
  longitudeDeg: number;
  /** In km from the observer. */
  distance: number;
  frame: FrameName;
}

export interface IlluminationArgs extends SurfaceArgs {
  /** A position in km in the target's frame, or a place on its ellipsoid as a `SurfacePoint` gives it. */
  point: ArrayLike<number> | { latitudeDeg: number; longitudeDeg: number };
}

/** How the Sun lights a point, as an observer sees it. */
export interface Illumination {
  /** At the point, between the Sun and the observer. */
  phaseDeg: number;
  /** Between the surface's normal and the Sun. */
  incidenceDeg: number;
  /** Between the surface's normal and the observer. */
  emissionDeg: number;
  /** Whether the Sun's centre is above the point's horizon. Other bodies' shadows do not count. */
  lit: boolean;
  /** Whether the observer is above the point's horizon. */
  visible: boolean;
}

export interface FootprintArgs extends Omit<SurfaceArgs, "observer"> {
  /** An instrument whose field of view a loaded kernel defines. */
  instrument: BodyRef;
  /** The body that carries it; the default is the centre of the instrument's frame. */
  observer?: BodyRef;
  /** How many rays go round the edge; the default is 64. A polygon's sides each get a like share, rounded up. */
  samples?: number;
}

/** Where a field of view meets a body's ellipsoid. A ray that misses it gives `undefined`. */
export interface Footprint {
  boresight: SurfacePoint | undefined;
  /** Round the edge of the field, from its first boundary vector. */
  boundary: (SurfacePoint | undefined)[];
}

export interface OrbitalElementsArgs {
  target: BodyRef;
  /** The body that it orbits. */
  center: BodyRef;
  at: Time;
  /** A frame that does not turn. The default is ECLIPJ2000 about the Sun or the system's barycentre, else J2000. */
  frame?: FrameName;
  /** In km³/s². The default is the centre's GM, plus the target's if it is known and the centre is no barycentre. */
  gm?: number;
}

/** The conic that a body would follow from here if only the centre pulled on it. */
export interface OrbitalElements {
  /** In km; negative for a hyperbola, and `undefined` for a parabola. */
  semiMajorAxis: number | undefined;
  /** In km from the centre. */
  periapsisDistance: number;
  eccentricity: number;
  inclinationDeg: number;
  /** The longitude of the ascending node. */
  ascendingNodeDeg: number;
  argumentOfPeriapsisDeg: number;
  meanAnomalyDeg: number;
  trueAnomalyDeg: number;
  /** In seconds; `undefined` unless the orbit is an ellipse. */
  period: number | undefined;
  et: SpiceTime;
  /** In km³/s². */
  gm: number;
  frame: FrameName;
}

export interface GeometryKit {
  /** The point on the target that is nearest to the observer. */
  subObserverPoint(query: SurfaceArgs): SurfacePoint;
  /** The point on the target where the Sun is overhead, as the observer sees it. */
  subSolarPoint(query: SurfaceArgs): SurfacePoint;
  /** The angles of sunlight at a point on the target. */
  illumination(query: IlluminationArgs): Illumination;
  /** An instrument's footprint on a body. */
  footprint(query: FootprintArgs): Footprint;
  /** A body's osculating elements, from its geometric state. */
  orbitalElements(query: OrbitalElementsArgs): OrbitalElements;
}

export function geometryKit(raw: SpiceBackend): GeometryKit {
  return {
    subObserverPoint: (query) => callKit(raw, "subObserverPoint", { query }),
    subSolarPoint: (query) => callKit(raw, "subSolarPoint", { query }),
    illumination: (query) => callKit(raw, "illumination", { query }),
    footprint: (query) => callKit(raw, "footprint", { query }),
    orbitalElements: (query) => callKit(raw, "orbitalElements", { query }),
  };
}
