/** What a kernel pack is, and where its kernels are. */

/** One kernel of a pack. */
export interface KernelPackKernel {
  /** Where to download it. In Node, a `file:` URL is read from disk. */
  url: string;
  /** The id it is loaded under, which `kit.unloadKernel` takes. */
  path: string;
}

/** Kernels to download, in load order. */
export interface KernelPack {
  /** A folder, ending in `/`, for relative URLs. URLs that start with a scheme or `/` ignore it. */
  baseUrl?: string;
  kernels: readonly KernelPackKernel[];
}

/** Whether `url` starts with a scheme such as `https:`. */
export function hasScheme(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url);
}

/** Trims a base URL, and refuses one that might name a file. A blank one is no base. */
export function checkedBaseUrl(baseUrl: string | undefined): string | undefined {
  const base = baseUrl?.trim();
  if (!base) return undefined;
  if (!base.replace(/[?#].*/s, "").endsWith("/")) {
    throw new TypeError(`baseUrl must name a folder and end in "/", but is ${JSON.stringify(base)}`);
  }
  return base;
}

function resolve(url: string, base: string | undefined): string {
  if (base === undefined || hasScheme(url) || url.startsWith("/")) return url;
  return hasScheme(base) ? new URL(url, base).href : base.replace(/[?#].*/s, "") + url;
}

/** The kernels of one or more packs in load order, with each pack's base applied to its URLs. */
export function kernelsOf(packs: KernelPack | readonly KernelPack[]): KernelPackKernel[] {
  return [packs].flat().flatMap((pack) => {
    const kernels: unknown = pack?.kernels;
    if (!Array.isArray(kernels)) {
      throw new TypeError("a kernel pack must be { kernels: [{ url, path }] }, such as kernels.starter()");
    }
    const base = checkedBaseUrl(pack.baseUrl);
    return pack.kernels.map((kernel, index) => {
      if (typeof kernel?.url !== "string" || typeof kernel.path !== "string") {
        throw new TypeError(`kernel ${index} of a pack must have a string url and a string path`);
      }
      return { url: resolve(kernel.url, base), path: kernel.path };
    });
  });
}
