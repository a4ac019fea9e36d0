/**
 * Notices the death of a browser worker, for which there is no event: the worker holds a Web Lock,
 * and the browser hands it to the client when the worker is gone. Node has an `exit` event instead.
 */

const locks = () => (typeof location === "object" ? globalThis.navigator?.locks : undefined);

/** The worker's side. Gives the function that lets go, or nothing where locks are not available. */
export function holdLock(name: string): Promise<(() => void) | undefined> {
  return new Promise((held) => {
    const request = locks()?.request(name, () => new Promise<void>((release) => held(release)));
    if (request) request.catch(() => held(undefined));
    else held(undefined);
  });
}

/** The client's side: calls `onRelease` once the worker no longer holds the lock, unless stopped first. */
export function watchLock(name: string, stop: AbortSignal, onRelease: () => void): void {
  locks()
    ?.request(name, { signal: stop }, onRelease)
    .catch(() => {});
}
