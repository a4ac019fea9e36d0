/** The work behind each row, in JavaScript. `python/peers.py` does the same for the other peers. */
import { calls, isoTimes, type Raw, type Work } from "./spice.js";

const MARS = "MARS BARYCENTER";
const DAY_SECONDS = 86_400;
const NEAR_POINT = "NEAR POINT/ELLIPSOID";

type Window = ReturnType<Raw["newWindow"]>;

function search(find: (raw: Raw, confine: Window, result: Window) => void): Work {
  return calls((raw) => (et) => {
    const [confine, result] = [raw.newWindow(1), raw.newWindow(100)];
    raw.wninsd(et, et + 90 * DAY_SECONDS, confine);
    find(raw, confine, result);
    const events = Array.from({ length: raw.wncard(result) }, (_, index) => raw.wnfetd(result, index));
    raw.freeWindow(confine);
    raw.freeWindow(result);
    return events.flat();
  });
}

function states(aberration: string, threads = 1): Work {
  return ({ kit }, at, keepEvery) =>
    () => {
      const { states, lightTimes } = kit.getStates({
        target: MARS,
        observer: "EARTH",
        at,
        aberration,
        threads,
      });
      return () =>
        Array.from({ length: Math.ceil(at.length / keepEvery) }, (_, kept) => {
          const index = kept * keepEvery;
          return { state: states.subarray(6 * index, 6 * index + 6), lt: lightTimes[index] };
        });
    };
}

export const WORKS: Record<string, Work> = {
  spkezr: calls((raw) => (et) => raw.spkezr(MARS, et, "J2000", "NONE", "EARTH")),
  "spkezr-lt+s": calls((raw) => (et) => raw.spkezr(MARS, et, "J2000", "LT+S", "EARTH")),
  pxform: calls((raw) => (et) => raw.pxform("J2000", "IAU_MARS", et)),
  vnorm: calls((raw) => (et, index) => raw.vnorm([et, index, 3e8])),
  str2et: calls((raw, epochs) => {
    const times = isoTimes(epochs);
    return (_, index) => raw.str2et(times[index]);
  }),
  et2utc: calls((raw) => (et) => raw.et2utc(et, "ISOC", 3)),
  subpnt: calls((raw) => (et) => raw.subpnt(NEAR_POINT, "MOON", et, "IAU_MOON", "LT+S", "EARTH")),
  sincpt: calls((raw, epochs) => {
    const rays = Array.from(epochs, (et) => raw.spkpos("MOON", et, "J2000", "NONE", "EARTH").pos);
    return (et, index) =>
      raw.sincpt("ELLIPSOID", "MOON", et, "IAU_MOON", "LT+S", "EARTH", "J2000", rays[index]);
  }),
  ilumin: calls(
    (raw) => (et) => raw.ilumin("ELLIPSOID", "MOON", et, "IAU_MOON", "LT+S", "EARTH", [1737.4, 0, 0]),
  ),
  gfdist: search((raw, confine, result) => {
    raw.gfdist("MOON", "NONE", "EARTH", ">", 400_000, 0, DAY_SECONDS, 100, confine, result);
  }),
  gfsep: search((raw, confine, result) => {
    const spheres = ["MOON", "SPHERE", "NULL", "SUN", "SPHERE", "NULL"] as const;
    raw.gfsep(...spheres, "LT+S", "EARTH", "<", 0.5, 0, DAY_SECONDS, 100, confine, result);
  }),
  states: states("NONE"),
  "states-lt+s": states("LT+S"),
  "states-shuffled": states("NONE"),
  "states-lt+s-two-threads": states("LT+S", 2),
  "states-two-threads": states("NONE", 2),
};
