/** The part of the JavaScript API that is timed, and the form of a piece of work. */
import type { Spice } from "@rybosome/tspice";

export type Raw = Spice["raw"];

export interface StatesQuery {
  target: string;
  observer: string;
  at: Float64Array;
  aberration: string;
  threads: number;
}

/** Caraway runs tspice's programs, so tspice's types serve for both. Only Caraway has batches. */
export interface Instance {
  raw: Raw;
  kit: Spice["kit"] & { getStates(query: StatesQuery): { states: Float64Array; lightTimes: Float64Array } };
}

/** Work that is ready to be timed. `run` returns a function that gives the results it kept. */
export type Work = (spice: Instance, epochs: Float64Array, keepEvery: number) => () => () => unknown[];

/** Work that makes one call for each epoch. `prepare` is not timed. */
export function calls(
  prepare: (raw: Raw, epochs: Float64Array) => (et: number, index: number) => unknown,
): Work {
  return ({ raw }, epochs, keepEvery) => {
    const call = prepare(raw, epochs);
    return () => {
      const kept: unknown[] = [];
      for (let first = 0; first < epochs.length; first += keepEvery) {
        kept.push(call(epochs[first], first));
        const end = Math.min(first + keepEvery, epochs.length);
        for (let index = first + 1; index < end; index++) call(epochs[index], index);
      }
      return () => kept;
    };
  };
}

/** A different ISO time for each epoch. Passing through JSON makes them flat, as if read from a file. */
export function isoTimes(epochs: Float64Array): string[] {
  const text = (et: number) => new Date(Date.UTC(2000, 0) + Math.floor(et * 1000)).toISOString().slice(0, -1);
  return JSON.parse(JSON.stringify(Array.from(epochs, text))) as string[];
}
