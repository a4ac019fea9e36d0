/** Caraway's WebAssembly backend, as Node loads it. Its types are those of `web.ts`. */
import { readFile, stat } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { type Binary, compile, download, loadError } from "./binary.js";
import { instantiate } from "./instantiate.js";
import { wasmUrlOf } from "./options.js";
import { type createWasmBackend as createOnTheWeb, defaultWasmUrl } from "./web.js";

export { defaultWasmUrl };

/** A process uses one module, or two while it compares them; each costs megabytes to keep. */
const CACHED_FILES = 2;

/** By URL, size and time of change; the least recently used is first. */
const cache = new Map<string, Binary>();

async function read(url: URL): Promise<Binary> {
  const unreadable = (cause: unknown): never => {
    throw loadError(url.href, "the file could not be read", cause);
  };
  const { size, mtimeMs } = await stat(url).catch(unreadable);
  const key = `${url.href} ${size} ${mtimeMs}`;
  const binary = cache.get(key) ?? (await compile(url.href, await readFile(url).catch(unreadable), "a file"));
  cache.delete(key);
  cache.set(key, binary);
  for (const old of [...cache.keys()].slice(0, -CACHED_FILES)) cache.delete(old);
  return binary;
}

async function readPackaged(mayRepair: boolean): Promise<Binary> {
  try {
    return await read(new URL(defaultWasmUrl));
  } catch (error) {
    if (!mayRepair) throw error;
    return read(new URL("../build/caraway.wasm", import.meta.url)).catch((second: Error) => {
      throw new Error(`${(error as Error).message}\nThe local build is no use either. ${second.message}`);
    });
  }
}

function load(location: string): Promise<Binary> {
  // A scheme has two letters or more; one is a Windows drive.
  if (!/^[a-z][a-z\d+.-]+:/i.test(location)) return read(pathToFileURL(location));
  return /^file:/i.test(location) ? read(new URL(location)) : download(location);
}

/** Makes an instance on the WebAssembly module, with nothing loaded. */
export const createWasmBackend: typeof createOnTheWeb = async (options = {}) => {
  const location = wasmUrlOf(options);
  const binary =
    location === undefined ? readPackaged(options.repairInvalidDistWasm === true) : load(location);
  return instantiate(binary, options);
};
