/** Downloads one kernel, with progress and errors that say what to do. */

import { hasScheme } from "./pack.js";

/** The part of a `Response` that downloads need. Without `body`, progress is reported once, at the end. */
export interface ResponseLike {
  ok: boolean;
  status: number;
  statusText: string;
  arrayBuffer(): Promise<ArrayBuffer>;
  body?: ReadableStream<Uint8Array> | null;
  headers?: { get(name: string): string | null };
}

/** The part of `fetch` that downloads need. */
export type FetchLike = (url: string, init?: { signal?: AbortSignal }) => Promise<ResponseLike>;

/** A kernel could not be downloaded. */
export class KernelDownloadError extends Error {
  override readonly name = "KernelDownloadError";

  constructor(
    /** The URL that was asked for. */
    readonly url: string,
    /** The HTTP status, if the server answered. */
    readonly status: number | undefined,
    reason: string,
    options?: ErrorOptions,
  ) {
    super(`Could not download ${url}: ${reason}`, options);
  }
}

interface Download {
  fetch: FetchLike | undefined;
  signal: AbortSignal;
  report(loadedBytes: number, totalBytes: number | undefined): void;
}

/** A browser hides why a request failed, so name the usual cause. */
function remedyFor(url: string): string {
  const page = globalThis.location;
  if (!page) return hasScheme(url) ? "" : " Outside a browser the URL must be absolute: set baseUrl.";
  const origin = URL.canParse(url, page.href) ? new URL(url, page.href).origin : page.origin;
  if (origin === page.origin) return "";
  if (origin === "https://naif.jpl.nasa.gov") {
    return (
      " NAIF's server sends no CORS headers, so a page cannot read from it. Copy the kernels to your" +
      ' own site and use kernels.naif({ origin: "/kernels/" }), or use kernels.starter().'
    );
  }
  return ` If ${origin} is up, it may not send the CORS header Access-Control-Allow-Origin.`;
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? `${error.message} (${error.cause.message})` : error.message;
}

function expectedBytes({ headers }: ResponseLike): number | undefined {
  // The length of a compressed response is not that of the kernel.
  if (headers?.get("content-encoding")) return undefined;
  return Number(headers?.get("content-length")) || undefined;
}

function joined(chunks: Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Gives the bytes at `url`. An abort rejects with the signal's reason. */
export async function download(url: string, { fetch, signal, report }: Download): Promise<Uint8Array> {
  let status: number | undefined = undefined;
  async function step<T>(work: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    try {
      return await work();
    } catch (cause) {
      signal.throwIfAborted();
      const remedy = status === undefined ? remedyFor(url) : "";
      throw new KernelDownloadError(url, status, `${describe(cause)}.${remedy}`, { cause });
    }
  }

  // Node's fetch has no `file:` scheme, and an import of `fs` would break browser bundles.
  const files = url.startsWith("file:") && globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files) return step(() => files.readFile(new URL(url), { signal }));

  const response = await step<ResponseLike>(() => (fetch ?? globalThis.fetch)(url, { signal }));
  status = response.status;
  if (!response.ok)
    throw new KernelDownloadError(url, status, `HTTP ${status} ${response.statusText}`.trim());

  const reader = response.body?.getReader?.();
  if (!reader) return new Uint8Array(await step(() => response.arrayBuffer()));

  const totalBytes = expectedBytes(response);
  const chunks: Uint8Array[] = [];
  let loadedBytes = 0;
  for (;;) {
    const chunk = await step(() => reader.read());
    if (chunk.done) return joined(chunks, loadedBytes);
    chunks.push(chunk.value);
    loadedBytes += chunk.value.length;
    // Across origins a browser hides Content-Encoding, so the stated length can turn out too small.
    report(loadedBytes, totalBytes !== undefined && loadedBytes <= totalBytes ? totalBytes : undefined);
  }
}
