/** Loading and unloading kernels. */
import type { KernelSource, SpiceBackend } from "@caraway/backend-contract";
import { during } from "./core.js";

export interface KernelsKit {
  /** Loads a kernel from a path, or from bytes under a virtual id. Later ones take priority. */
  loadKernel(kernel: KernelSource): void;
  /** Unloads a kernel by its path or virtual id. */
  unloadKernel(path: string): void;
  /** Unloads every kernel and empties the kernel pool. */
  kclear(): void;
}

export function kernelsKit(raw: SpiceBackend): KernelsKit {
  return {
    loadKernel: (kernel) => during("loadKernel", () => raw.furnsh(kernel)),
    unloadKernel: (path) => during("unloadKernel", () => raw.unload(path)),
    kclear: () => during("kclear", () => raw.kclear()),
  };
}
