/** Loading and unloading kernels. */
import type { KernelSource, SpiceBackend } from "@caraway/backend-contract";
import { callKit, during } from "./core.js";

/** How a meta-kernel's files are found. */
export interface LoadKernelOptions {
  /** Values for its `PATH_SYMBOLS`, in place of its own: `{ KERNELS: "/data/cassini" }`. */
  pathValues?: Readonly<Record<string, string>>;
  /** The files that it lists. A file's name is enough as its `path`, unless two have the same. */
  files?: readonly KernelSource[];
}

export interface KernelsKit {
  /** Loads a kernel from a path, or from bytes under a virtual id. Later ones take priority. */
  loadKernel(kernel: KernelSource, options?: LoadKernelOptions): void;
  /** Unloads a kernel by its path or virtual id. */
  unloadKernel(path: string): void;
  /** Unloads every kernel and empties the kernel pool. */
  kclear(): void;
}

export function kernelsKit(raw: SpiceBackend): KernelsKit {
  return {
    loadKernel(kernel, options) {
      // `files.forEach(kit.loadKernel)` passes an index.
      const hasOptions = options !== undefined && options !== null && typeof options !== "number";
      if (hasOptions) callKit(raw, "loadKernel", { kernel, options });
      else during("loadKernel", () => raw.furnsh(kernel));
    },
    unloadKernel: (path) => during("unloadKernel", () => raw.unload(path)),
    kclear: () => during("kclear", () => raw.kclear()),
  };
}
