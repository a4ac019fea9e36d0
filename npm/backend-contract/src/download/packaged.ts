/** The files that come in the packages, the modules and the starter kernels, wherever a bundler has left them. */
import { installedPath } from "./installed.js";

/** Gives a file that a script holds. Where nothing can be compiled, a module is a `WebAssembly.Module`. */
export type EmbeddedFile = () => Promise<Uint8Array | object>;

/** The scheme of a file for which the bundle has no URL. */
export const NOWHERE = "unbundled:";

const specifiersByUrl = new Map<string, string>();
const embeddedByName = new Map<string, EmbeddedFile>();

/** In Node, the URL of the installed file if a bundle's own leads to none. */
function onDisk(specifier: string, url: string): string | undefined {
  try {
    if (/^(https?|data):/.test(url)) return;
    const { getBuiltinModule } = globalThis.process;
    if (url.startsWith("file:") && getBuiltinModule("node:fs").existsSync(new URL(url))) return;
    const path = installedPath(specifier, url);
    return path && getBuiltinModule("node:url").pathToFileURL(path).href;
  } catch {
    // This is not Node.
  }
}

/**
 * The URL of the file that `specifier` names. It never throws, so it may run at import. Bundlers copy a file
 * only when `locate` is just `() => new URL("./literal", import.meta.url)`.
 */
export function packagedUrl(specifier: string, locate: () => URL): string {
  let url = NOWHERE + specifier;
  try {
    const { href } = locate();
    // Next.js gives a bare path, and starts its workers from blobs, which are no base for one.
    url = URL.canParse(href) ? href : new URL(href, globalThis.location.origin).href;
  } catch {
    // In a bundle that is not an ES module, and in workerd, `import.meta.url` is no URL.
  }
  url = onDisk(specifier, url) ?? url;
  specifiersByUrl.set(url, specifier);
  return url;
}

/** Makes `files` take the place of the packages' own. A kernel goes by its specifier. */
export function embedFiles(files: Record<string, EmbeddedFile>): void {
  for (const [name, file] of Object.entries(files)) embeddedByName.set(name, file);
}

/** The embedded file with this name, or with this URL from {@link packagedUrl}, if there is one. */
export function embeddedFile(name: string): EmbeddedFile | undefined {
  return embeddedByName.get(specifiersByUrl.get(name) ?? name);
}

export const isPackaged = (url: string): boolean => specifiersByUrl.has(url);

/** What to do when a packaged file is not at its URL. `entry` is the one that the program imports. */
export const embeddingRemedy = (entry: string): string =>
  `If your bundler copies no assets, as with esbuild, Rollup and Wrangler, add \`import "${entry}/embedded"\``;
