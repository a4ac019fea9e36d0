/**
 * Caraway's starter kernels, for Node and bundlers. Depends on nothing.
 *
 * ```js
 * for (const kernel of await readStarterKernels()) kit.loadKernel(kernel);
 * ```
 *
 * The numbers are the work of NASA's NAIF and JPL; each file's comments name its source.
 */

/** One kernel of the starter set. */
export interface StarterKernel {
  /** The file name, which serves as the kernel's id once it is loaded. */
  readonly path: string;
  /** A `file:` URL in Node; in a bundle, the URL of the emitted asset. */
  readonly url: string;
}

// Bundlers find assets only through a `new URL` with a literal, so each is spelled out.

/** Leap seconds: the numbers of NAIF's `naif0012.tls`. */
export const leapSeconds: StarterKernel = {
  path: "leap-seconds.tls",
  url: new URL("./data/leap-seconds.tls", import.meta.url).href,
};

/** Radii and IAU orientation models: the numbers of NAIF's `pck00011.tpc`. */
export const bodyConstants: StarterKernel = {
  path: "body-constants.tpc",
  url: new URL("./data/body-constants.tpc", import.meta.url).href,
};

/** DE440's GM values in km³/s², for every body in {@link planets}. */
export const gravity: StarterKernel = {
  path: "gravity.tpc",
  url: new URL("./data/gravity.tpc", import.meta.url).href,
};

/** DE440 for 2000 to 2050: the Sun, Mercury, Venus, the Earth, the Moon and the nine barycentres. */
export const planets: StarterKernel = {
  path: "planets-2000-2050.bsp",
  url: new URL("./data/planets-2000-2050.bsp", import.meta.url).href,
};

/** The whole set, in load order. */
export const starterKernels: readonly StarterKernel[] = [leapSeconds, bodyConstants, gravity, planets];

/** Reads kernels of the set (all, by default) from disk or the network, ready for `kit.loadKernel`. */
export function readStarterKernels(
  kernels: readonly StarterKernel[] = starterKernels,
): Promise<{ path: string; bytes: Uint8Array }[]> {
  return Promise.all(kernels.map(async ({ path, url }) => ({ path, bytes: await readBytes(url) })));
}

/** The disk paths of kernels of the set (all, by default). Node only. */
export function starterKernelFiles(kernels: readonly StarterKernel[] = starterKernels): string[] {
  const nodeUrl = globalThis.process?.getBuiltinModule?.("node:url");
  if (!nodeUrl) throw new Error("starterKernelFiles() needs Node; elsewhere use readStarterKernels()");
  return kernels.map(({ url }) => nodeUrl.fileURLToPath(url));
}

async function readBytes(url: string): Promise<Uint8Array> {
  // Asked for at run time, since an import of `fs` would break browser bundles.
  const files = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files && url.startsWith("file:")) return new Uint8Array(await files.readFile(new URL(url)));

  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not download ${url}: HTTP ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}
