/**
 * Aborts a call that keeps its worker too busy to read messages.
 *
 * The worker polls a flag. Where there is shared memory (Node, and cross-origin isolated pages), that
 * is a shared integer. Elsewhere it is a blob URL that the client revokes, since a worker can test a
 * URL synchronously.
 */

import type { AbortFlag } from "./protocol.js";

/** A request for a blob takes about a millisecond, so it is made seldom. */
const URL_POLL_INTERVAL_MS = 50;

const newBlobUrl = () => URL.createObjectURL(new Blob([]));
let neverRevoked: string | undefined;

/** The client's side: a flag to send, and the function that raises it and frees what it holds. */
export function createAbortFlag(): { flag: AbortFlag; raise(): void } {
  if (typeof SharedArrayBuffer === "function" && globalThis.crossOriginIsolated !== false) {
    const shared = new Int32Array(new SharedArrayBuffer(4));
    return { flag: { shared }, raise: () => void Atomics.store(shared, 0, 1) };
  }
  const revokedOnAbort = newBlobUrl();
  neverRevoked ??= newBlobUrl();
  return { flag: { revokedOnAbort, neverRevoked }, raise: () => URL.revokeObjectURL(revokedOnAbort) };
}

function isReadable(url: string): boolean {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", url, false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

function pollerOf(flag: AbortFlag): () => boolean {
  if ("shared" in flag) return () => Atomics.load(flag.shared, 0) !== 0;
  let nextPollAt = performance.now() + URL_POLL_INTERVAL_MS;
  return () => {
    if (performance.now() < nextPollAt) return false;
    nextPollAt = performance.now() + URL_POLL_INTERVAL_MS;
    if (isReadable(flag.revokedOnAbort)) return false;
    // A content security policy that forbids blob URLs must not look like an abort.
    nextPollAt = Infinity;
    return isReadable(flag.neverRevoked);
  };
}

/** The worker's side: a controller whose signal checks the flag whenever it is consulted. */
export function controllerFor(flag: AbortFlag): AbortController {
  const controller = new AbortController();
  const { signal } = controller;
  const isRaised = pollerOf(flag);
  const wasAborted = () => Reflect.get(AbortSignal.prototype, "aborted", signal) as boolean;
  Object.defineProperties(signal, {
    aborted: {
      get() {
        if (!wasAborted() && isRaised()) controller.abort();
        return wasAborted();
      },
    },
    throwIfAborted: {
      value() {
        if (signal.aborted) throw signal.reason;
      },
    },
  });
  return controller;
}
