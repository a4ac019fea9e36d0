/** Fetches parts of a file with HTTP range requests, or all of it from a server that ignores them. */
import { SpiceError, spiceError } from "@caraway/backend-contract";

/** How much has come, and how much is known to be needed so far. */
export interface FetchProgress {
  fetchedBytes: number;
  neededBytes: number;
}

export interface FetchOptions {
  /** Sent with each request. */
  headers?: Record<string, string>;
  /** Cancels the requests; the promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: FetchProgress) => void;
}

/** Most kernels have their comments and summaries within this much. */
const OPENING_BYTES = 65_536;
/** What browsers allow for one HTTP/1.1 host. */
const PARALLEL_REQUESTS = 6;
const PARTIAL_CONTENT = 206;

export class RemoteFile {
  /** What has been fetched, by offset. */
  readonly parts = new Map<number, Uint8Array>();
  /** The URL for messages, without the query, which may hold a secret. */
  readonly name: string;
  sizeBytes = 0;

  private version: string | undefined;
  private isWhole = false;
  private readonly progress: FetchProgress = { fetchedBytes: 0, neededBytes: 0 };

  constructor(
    private readonly operation: string,
    private readonly url: string,
    private readonly options: FetchOptions,
  ) {
    this.name = url.replace(/[?#].*/, "").slice(0, 500);
  }

  /** Learns the size, and fetches the start. */
  async open(): Promise<void> {
    await this.fetchRanges([0, OPENING_BYTES]);
    if (this.isWhole || this.sizeBytes > 0) return;
    // Another origin's Content-Range is hidden from a page unless the server exposes it. Its length is not.
    const head = await this.explained(() =>
      this.request({ method: "HEAD", signal: this.options.signal }, "0-"),
    );
    this.sizeBytes = Number(head.headers.get("content-length"));
    if (!(this.sizeBytes > 0)) throw this.failure("the server does not say how large it is");
  }

  /** Fetches the ranges whose starts and ends alternate in `ends`. The first failure stops the rest. */
  async fetchRanges(ends: ArrayLike<number>): Promise<void> {
    const ranges = Array.from({ length: ends.length / 2 }, (_, index) => [
      ends[2 * index],
      ends[2 * index + 1],
    ]);
    this.progress.neededBytes = ranges.reduce(
      (sum, [start, end]) => sum + end - start,
      this.progress.fetchedBytes,
    );
    const { signal } = this.options;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    const work = async (): Promise<void> => {
      for (let range; !this.isWhole && (range = ranges.shift());) {
        await this.fetchRange(range[0], range[1], controller.signal);
      }
    };
    try {
      await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
    } finally {
      signal?.removeEventListener("abort", abort);
      abort();
    }
  }

  private async fetchRange(start: number, end: number, signal: AbortSignal): Promise<void> {
    const response = await this.explained(() => this.request({ signal }, `${start}-${end - 1}`));
    // Another request has already brought, or is bringing, the whole file.
    if (this.isWhole) return;
    if (response.status !== PARTIAL_CONTENT) {
      this.isWhole = true;
      this.progress.neededBytes = this.progress.fetchedBytes + Number(response.headers.get("content-length"));
      const whole = await this.bodyOf(response);
      this.parts.clear();
      this.parts.set(0, whole);
      this.sizeBytes = whole.length;
      return;
    }
    const { headers } = response;
    const [, first = start, last, size] =
      /^bytes (\d+)-(\d+)\/(\d+)?/.exec(headers.get("content-range") ?? "") ?? [];
    // Parts of two versions of a file would make a kernel with wrong states.
    const version = [size, headers.get("etag"), headers.get("last-modified")].join();
    if (version !== (this.version ??= version))
      throw this.failure("it changed while it was being fetched; try again");
    if (size !== undefined) this.sizeBytes = Number(size);

    const bytes = await this.bodyOf(response);
    const hasItsLength =
      last === undefined ? bytes.length <= end - start : bytes.length === Number(last) + 1 - Number(first);
    if (!hasItsLength || Number(first) > start || Number(first) + bytes.length <= start) {
      throw this.failure(`asked for bytes ${start} to ${end - 1}, the server sent another range`);
    }
    if (!this.isWhole) this.parts.set(Number(first), bytes);
  }

  private async request(settings: RequestInit, range: string): Promise<Response> {
    const headers = { ...this.options.headers, Range: `bytes=${range}` };
    const response = await fetch(this.url, { ...settings, headers });
    if (!response.ok) throw this.failure(`the server answered HTTP ${response.status}`);
    return response;
  }

  private async bodyOf(response: Response): Promise<Uint8Array> {
    const [reader, chunks] = [response.body?.getReader(), [] as Uint8Array[]];
    for (let chunk; (chunk = (await this.explained(async () => reader?.read()))?.value);) {
      chunks.push(chunk);
      const fetchedBytes = (this.progress.fetchedBytes += chunk.length);
      this.options.onProgress?.({
        fetchedBytes,
        neededBytes: Math.max(fetchedBytes, this.progress.neededBytes),
      });
    }
    const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
    return bytes;
  }

  /** Runs a step of `fetch`, whose own errors do not say which file they are about. */
  private async explained<Result>(step: () => Promise<Result>): Promise<Result> {
    try {
      return await step();
    } catch (error) {
      this.options.signal?.throwIfAborted();
      if (error instanceof SpiceError) throw error;
      const { message, cause } = error as Error;
      throw Object.assign(this.failure(cause instanceof Error ? cause.message : message), { cause: error });
    }
  }

  private failure(reason: string): SpiceError {
    return spiceError(
      this.operation,
      "SPICE(FILEREADFAILED)",
      `The file '${this.name}' cannot be fetched: ${reason}.`,
    );
  }
}
