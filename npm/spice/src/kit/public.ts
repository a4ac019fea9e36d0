/** The kit's names that the package exports. */

export type { GetStateArgs, StateVector } from "./ephemeris.js";
export * from "./types.js";
