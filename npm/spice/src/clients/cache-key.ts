/** Names a call, so that two calls get the same name only if they must give the same answer. */

import { isPlainObject } from "./plain-data.js";

/** Longer calls are batches, which cost more to name and keep than to compute. */
const MAX_KEY_LENGTH = 8192;

/** The key of a call, or `null` if it holds a function, a signal, a class instance or much data. */
export function cacheKey(operation: string, args: unknown[]): string | null {
  let key = operation;

  function appendAll(opening: string, values: ArrayLike<unknown>): boolean {
    key += opening;
    for (let index = 0; index < values.length; index++) {
      if (key.length > MAX_KEY_LENGTH || !append(values[index])) return false;
      key += ",";
    }
    key += ")";
    return true;
  }

  // JSON would not do: it confuses -0 with 0, and NaN and undefined with null.
  function append(value: unknown): boolean {
    if (typeof value === "number") key += Object.is(value, -0) ? "-0" : value;
    else if (typeof value === "string") key += `${value.length}"${value}`;
    else if (typeof value === "boolean" || value === null || value === undefined) key += value;
    else if (value instanceof Date) key += `Date(${value.getTime()})`;
    else if (Array.isArray(value)) return appendAll("(", value);
    else if (isPlainObject(value)) return appendAll("Object(", Object.entries(value).flat());
    else if (ArrayBuffer.isView(value) && "length" in value) {
      return appendAll(`${value.constructor.name}(`, value as Float64Array);
    } else return false;
    return true;
  }

  return appendAll("(", args) && key.length <= MAX_KEY_LENGTH ? key : null;
}
