/** Converting between UTC and ET. */
import { channelOf, type SpiceBackend, type UtcFormat } from "@caraway/backend-contract";
import { callKit, during } from "./core.js";
import type { SpiceTime } from "./types.js";

export interface TimeKit {
  /** The version of the SPICE toolkit whose answers the backend gives. */
  toolkitVersion(): string;
  /** ET (TDB seconds past J2000) for a UTC string or a `Date`. */
  utcToEt(utc: string | Date): SpiceTime;
  /** A UTC string for ET. The defaults are the calendar format `"C"` and 3 decimal places. */
  etToUtc(et: SpiceTime, format?: UtcFormat | (string & {}), prec?: number): string;
}

export function timeKit(raw: SpiceBackend): TimeKit {
  return {
    toolkitVersion: () => during("toolkitVersion", () => raw.tkvrsn("TOOLKIT")),
    utcToEt(utc) {
      if (channelOf(raw)) return callKit(raw, "utcToEt", { utc });
      return during("utcToEt", () => raw.str2et(utc instanceof Date ? utc.toISOString() : utc));
    },
    etToUtc: (et, format = "C", prec = 3) => during("etToUtc", () => raw.et2utc(et, format, prec)),
  };
}
