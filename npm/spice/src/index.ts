/**
 * NASA's SPICE toolkit for Node and browsers. This package joins a backend to the kit and the
 * clients; it loads a backend only when one is asked for.
 *
 * ```js
 * const { raw, kit } = await createSpice({ backend: "node" });
 * ```
 */

export { SpiceError } from "@caraway/backend-contract";
export type * from "@caraway/backend-contract/types";
export { type BackendKind, createBackend, type CreateBackendOptions } from "./backend.js";
export * from "./clients/public.js";
export type { SpiceKit } from "./kit/index.js";
export * from "./kit/public.js";
export * from "./mat3.js";
export {
  createSpice,
  type CreateSpiceOptions,
  type Spice,
  type SpiceInstance,
  type SpiceSync,
} from "./spice.js";
