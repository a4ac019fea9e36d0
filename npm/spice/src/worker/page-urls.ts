/** Makes URLs mean in a worker what they mean on the page. */

import { isPlainObject } from "../clients/plain-data.js";

/** `url` resolved as `fetch` on this thread would. Where there is no page, it is left as it is. */
export function fromPage(url: string): string {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  return base === undefined || !URL.canParse(url, base) ? url : new URL(url, base).href;
}

/** A call's arguments, with the `url` of a query such as `kit.excerptUrl`'s resolved. */
export function withUrlsFromPage(args: unknown[]): unknown[] {
  return args.map((query) =>
    isPlainObject(query) && typeof query.url === "string" ? { ...query, url: fromPage(query.url) } : query,
  );
}
