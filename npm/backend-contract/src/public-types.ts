/** The types that users of the routines need, without those of the call protocol. */

export type { EkFindResult, EkGetResult } from "./adapters/ek.js";
export type { CarawayBackend, SpiceBackend, SpiceBackendKind } from "./backend.js";
export type { SpiceErrorOptions } from "./error.js";
export type { RawApi } from "./generated/index.js";
export type * from "./generated/types.js";
