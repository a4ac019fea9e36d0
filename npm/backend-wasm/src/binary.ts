/** Gets the module's bytes, and says what came instead if they are something else. */

/** A module's bytes, and what they compile to. */
export interface Binary {
  /** The resolved URL. */
  url: string;
  bytes: Uint8Array<ArrayBuffer>;
  compiled: WebAssembly.Module;
}

/** The error for a module that could not be loaded. */
export function loadError(url: string, problem: string, cause?: unknown): Error {
  const detail = cause instanceof Error ? ` (${cause.message})` : "";
  const remedy = "Set `wasmUrl` to where caraway.wasm is.";
  return new Error(
    `Could not load Caraway's WebAssembly module from ${url}: ${problem}${detail}. ${remedy}`,
    {
      cause,
    },
  );
}

/** Compiles what was read from `url`; `origin` says how it came, such as "HTTP 200, text/html". */
export async function compile(url: string, bytes: Uint8Array<ArrayBuffer>, origin: string): Promise<Binary> {
  try {
    return { url, bytes, compiled: await WebAssembly.compile(bytes) };
  } catch (cause) {
    const start = JSON.stringify(new TextDecoder().decode(bytes.subarray(0, 32)));
    throw loadError(
      url,
      `got ${bytes.length} bytes (${origin}) that start ${start} and do not compile`,
      cause,
    );
  }
}

/** Downloads the module. Its MIME type does not matter, as servers often get that wrong. */
export async function download(url: string): Promise<Binary> {
  const failed = (cause: unknown): never => {
    throw loadError(url, "the request failed", cause);
  };
  const response = await fetch(url).catch(failed);
  const origin = `HTTP ${response.status}, ${response.headers.get("content-type") ?? "no content type"}`;
  if (!response.ok) throw loadError(url, `the server answered ${origin}`);
  return compile(url, new Uint8Array(await response.arrayBuffer().catch(failed)), origin);
}
