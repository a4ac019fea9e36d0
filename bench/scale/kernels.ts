/** The kernels that the scale benchmark writes for itself. */
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { starterKernelFiles } from "@caraway/kernels";
import type { Spice } from "@caraway/spice";

type Raw = Spice["raw"];
type Target = Parameters<Raw["spkopn"]>[0];

export const BODY = -9;
export const EARTH = 399;
const DEGREE = 20;
const COEFFICIENTS = 3 * (DEGREE + 1);
/** A record also holds its midpoint and radius. */
export const RECORD_BYTES = 8 * (COEFFICIENTS + 2);
const RECORDS_IN_SEGMENT = 100_000;

/** Writes an SPK of one-second records. In each the body rests at x = the record's first second, in km. */
export function writeSpk(raw: Raw, target: Target, records: number, firstSecond = 0): void {
  const handle = raw.spkopn(target, "scale", 0);
  for (let done = 0; done < records; done += RECORDS_IN_SEGMENT) {
    const [start, count] = [firstSecond + done, Math.min(RECORDS_IN_SEGMENT, records - done)];
    const data = new Float64Array(COEFFICIENTS * count);
    for (let record = 0; record < count; record++) data[COEFFICIENTS * record] = start + record;
    raw.spkw02(handle, BODY, EARTH, "J2000", start, start + count, "scale", 1, count, DEGREE, data, start);
  }
  raw.spkcls(handle);
}

/** Fails unless the loaded kernels answer for a second as {@link writeSpk} wrote it. */
export function checkSecond(raw: Raw, second: number): void {
  const [x] = raw.spkgps(BODY, second + 0.5, "J2000", EARTH).pos;
  if (x !== second) throw new Error(`The body is at ${x} km in second ${second}.`);
}

export const asBytes = (file: string) => ({ path: basename(file), bytes: readFileSync(file) });

export const STARTER = starterKernelFiles().map(asBytes);
