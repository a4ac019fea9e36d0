/** The functions that scenarios name as `$callback/NAME`. `python/callbacks.py` has the same for SpiceyPy. */
import type { RawApi, SpiceWindow } from "@caraway/backend-contract";

type Quantity = (et: number) => number;

const moonHeight = (raw: RawApi) => (et: number) => raw.spkpos("MOON", et, "J2000", "NONE", "EARTH").pos[2];

/** Appends to a pool variable, so that a scenario can compare what a report was told. */
function note(raw: RawApi, name: string, ...values: number[]): void {
  const earlier = raw.gdpool(name, 0, 10000);
  raw.pdpool(name, [...(earlier.found ? earlier.values : []), ...values]);
}

export const callbacks: Record<string, (raw: RawApi) => unknown> = {
  cubic: () => (x: number) => x * x * x - 2 * x,
  moonHeight,
  moonIsSinking: (raw) => (et: number) => raw.spkezr("MOON", et, "J2000", "NONE", "EARTH").state[5] < 0,
  quantityIsFalling: (raw) => (quantity: Quantity, et: number) => raw.uddc(quantity, et, 10),
  moonIsNorth: (raw) => (et: number) => moonHeight(raw)(et) > 0,
  setStep: (raw) => raw.gfstep,
  unevenStep: () => (et: number) => 50000 + (et % 1000),
  bisect: (raw) => raw.gfrefn,
  trisect: () => (first: number, second: number, was: boolean) => first + (second - first) / (was ? 3 : 1.5),
  noteStart: (raw) => (window: SpiceWindow, prefix: string) =>
    note(raw, "STARTS", raw.wncard(window), prefix.trimEnd().length),
  noteUpdate: (raw) => (start: number, end: number, et: number) => note(raw, "UPDATES", start, end, et),
  noteFinish: (raw) => () => note(raw, "FINISHES", 1),
  never: (raw) => () => raw.bodc2s(499) !== "MARS",
};
