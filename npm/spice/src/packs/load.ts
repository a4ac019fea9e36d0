/** Downloads the kernels of packs and loads them in order. */

import { download, type FetchLike } from "./download.js";
import { kernelsOf, type KernelPack } from "./pack.js";

/** How far one kernel's download is. */
export interface KernelProgress {
  url: string;
  path: string;
  /** The kernel's place, from 0, among the `count` being loaded. */
  index: number;
  count: number;
  loadedBytes: number;
  /** Unknown until the end if the server compresses the file or gives no length. */
  totalBytes: number | undefined;
}

/** Options of `loadKernelPack` and `spiceClients.withKernels`. */
export interface LoadKernelPackOptions {
  /** Replaces the global `fetch`, to add headers or a cache. */
  fetch?: FetchLike;
  /** `"parallel"` starts every download at once: quicker, but it holds more in memory. */
  fetchStrategy?: "sequential" | "parallel";
  /** Called as bytes arrive. A kernel's last report has `loadedBytes` equal to `totalBytes`. */
  onProgress?: (progress: KernelProgress) => void;
  /** Stops the downloads; the promise rejects with the signal's reason. */
  signal?: AbortSignal;
}

interface KernelLoader {
  kit: { loadKernel(kernel: { path: string; bytes: Uint8Array }): unknown };
}

/**
 * Downloads the kernels of one or more packs and loads them in the order given, however they arrive.
 * If one fails, those before it stay loaded and the remaining downloads stop.
 */
export async function loadKernelPack(
  spice: KernelLoader,
  packs: KernelPack | readonly KernelPack[],
  { fetch, fetchStrategy, onProgress, signal: callerSignal }: LoadKernelPackOptions = {},
): Promise<void> {
  const kernels = kernelsOf(packs);
  const leftovers = new AbortController();
  const signal = callerSignal ? AbortSignal.any([callerSignal, leftovers.signal]) : leftovers.signal;

  async function bytesOf(index: number): Promise<Uint8Array> {
    const report = (loadedBytes: number, totalBytes: number | undefined) =>
      onProgress?.({ ...kernels[index], index, count: kernels.length, loadedBytes, totalBytes });
    const bytes = await download(kernels[index].url, { fetch, signal, report });
    report(bytes.length, bytes.length);
    return bytes;
  }

  const started = fetchStrategy === "parallel" ? kernels.map((_, index) => bytesOf(index)) : [];
  // Each failure is raised when its turn comes; until then it must not count as unhandled.
  for (const bytes of started) bytes.catch(() => {});
  try {
    for (const [index, { path }] of kernels.entries()) {
      const bytes = await (started.shift() ?? bytesOf(index));
      signal.throwIfAborted();
      await spice.kit.loadKernel({ path, bytes });
    }
  } finally {
    leftovers.abort();
  }
}
