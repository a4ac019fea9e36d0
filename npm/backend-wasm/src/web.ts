/** Caraway's WebAssembly backend, as browsers and bundlers load it. It depends only on the contract. */
import type { CarawayBackend } from "@caraway/backend-contract";
import { download, loadError } from "./binary.js";
import { instantiate } from "./instantiate.js";
import { type CreateWasmBackendOptions, wasmUrlOf } from "./options.js";

export type { CreateWasmBackendOptions };

/** Where the packaged module is. Bundlers copy an asset only when they see it named in just this form. */
export const defaultWasmUrl: string = new URL("./caraway.wasm", import.meta.url).href;

function resolveUrl(given: string | undefined): string {
  if (given === undefined) return defaultWasmUrl;
  try {
    return new URL(given, globalThis.document?.baseURI ?? globalThis.location?.href).href;
  } catch (cause) {
    throw loadError(given, "it is not a URL, and there is no page to resolve it against", cause);
  }
}

/** Makes an instance on the WebAssembly module, with nothing loaded. */
export async function createWasmBackend(
  options: CreateWasmBackendOptions = {},
): Promise<CarawayBackend<"wasm">> {
  return instantiate(download(resolveUrl(wasmUrlOf(options))), options);
}
