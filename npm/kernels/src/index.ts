/**
 * Caraway's starter kernels, for Node and bundlers. It depends only on the contract's downloads.
 *
 * ```js
 * for (const kernel of await readStarterKernels()) kit.loadKernel(kernel);
 * ```
 *
 * The numbers are the work of NASA's NAIF and JPL; each file's comments name its source.
 */

import { downloadWhole, packagedUrl, printableUrl } from "@caraway/backend-contract";

import { firstYear, yearFiles } from "./year-files.js";
import { type StarterSpan, yearsOf } from "./years.js";

export type { StarterSpan };

/** One kernel of the starter set. */
export interface StarterKernel {
  /** The file name, which serves as the kernel's id once it is loaded. */
  readonly path: string;
  /** A `file:` URL in Node; in a bundle, the URL of the emitted asset. */
  readonly url: string;
  /** The file's size. One that arrives with another is refused. */
  readonly sizeBytes?: number;
  /** The file's SHA-256 hash in hexadecimal, which is checked likewise. */
  readonly sha256?: string;
}

// Bundlers find assets only through a `new URL` with a literal, so each is spelled out.

/** Leap seconds: the numbers of NAIF's `naif0012.tls`. */
export const leapSeconds: StarterKernel = {
  path: "leap-seconds.tls",
  url: /* @__PURE__ */ packagedUrl(
    "@caraway/kernels/data/leap-seconds.tls",
    () => new URL("./data/leap-seconds.tls", import.meta.url),
  ),
  sizeBytes: 4_116,
  sha256: "fcc3406ad4d77613c32f835fec6ea8596bec85caa9216addbab8cdce69bdfe1a",
};

/** Radii and IAU orientation models: the numbers of NAIF's `pck00011.tpc`, and the frame `CARAWAY_EARTH`. */
export const bodyConstants: StarterKernel = {
  path: "body-constants.tpc",
  url: /* @__PURE__ */ packagedUrl(
    "@caraway/kernels/data/body-constants.tpc",
    () => new URL("./data/body-constants.tpc", import.meta.url),
  ),
  sizeBytes: 29_646,
  sha256: "ac683f07fc58557be3322555554ac079113cc577df7703ee76a6dd6bfe0f51d4",
};

/** DE440's GM values in km³/s², for every body in {@link planets}. */
export const gravity: StarterKernel = {
  path: "gravity.tpc",
  url: /* @__PURE__ */ packagedUrl(
    "@caraway/kernels/data/gravity.tpc",
    () => new URL("./data/gravity.tpc", import.meta.url),
  ),
  sizeBytes: 4_134,
  sha256: "e4a996a1531b70baad24952b6e1b978cc2a96b6c9f78ec3a09bd8c570875b00b",
};

/** DE440 for 2000 to 2050: the Sun, Mercury, Venus, the Earth, the Moon and the nine barycentres. */
export const planets: StarterKernel = {
  path: "planets-2000-2050.bsp",
  url: /* @__PURE__ */ packagedUrl(
    "@caraway/kernels/data/planets-2000-2050.bsp",
    () => new URL("./data/planets-2000-2050.bsp", import.meta.url),
  ),
  sizeBytes: 5_586_944,
  sha256: "8031241ed5f3e070fd01b746a09ef034c7a9bcd1a4d5c291806ce10e83a442c5",
};

/** The whole set, in load order. */
export const starterKernels: readonly StarterKernel[] = [leapSeconds, bodyConstants, gravity, planets];

/**
 * The set with just the years of {@link planets} that a span needs, each in a file that reaches a month
 * further both ways. Their states are the same to the bit. Where the whole file is smaller, it has that.
 */
export function starterKernelsFor(span: StarterSpan): readonly StarterKernel[] {
  const years = yearsOf(span).map((year) => {
    const [sizeBytes, sha256, locate] = yearFiles[year - firstYear];
    const path = `starter-${year}.bsp`;
    return { path, url: packagedUrl(`@caraway/kernels/data/${path}`, locate), sizeBytes, sha256 };
  });
  const totalBytes = years.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  return totalBytes < (planets.sizeBytes ?? 0)
    ? [leapSeconds, bodyConstants, gravity, ...years]
    : starterKernels;
}

/** Reads kernels of the set (all, by default) from disk or the network, ready for `kit.loadKernel`. */
export function readStarterKernels(
  kernels: readonly StarterKernel[] = starterKernels,
): Promise<{ path: string; bytes: Uint8Array }[]> {
  return Promise.all(kernels.map(async (kernel) => ({ path: kernel.path, bytes: await readBytes(kernel) })));
}

/** The disk paths of kernels of the set (all, by default). Node only. */
export function starterKernelFiles(kernels: readonly StarterKernel[] = starterKernels): string[] {
  const nodeUrl = globalThis.process?.getBuiltinModule?.("node:url");
  if (!nodeUrl) throw new Error("starterKernelFiles() needs Node; elsewhere use readStarterKernels()");
  return kernels.map(({ url }) => nodeUrl.fileURLToPath(url));
}

async function readBytes({ url, sizeBytes, sha256 }: StarterKernel): Promise<Uint8Array> {
  const failure = (reason: string, _: unknown, cause: unknown): Error =>
    new Error(`Could not download ${printableUrl(url)}: ${reason}`, { cause });
  const bytes = await downloadWhole(url, { sizeBytes, sha256, failure });
  // From a disk it is a `Buffer`, whose `slice` does not copy.
  return bytes.constructor === Uint8Array ? bytes : new Uint8Array(bytes);
}
