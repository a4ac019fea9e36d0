/** Helpers for the values that calls take and return. */

import { layoutOf, markLayout } from "@caraway/backend-contract";

import { Mat3 } from "../mat3.js";

/** Whether `value` is an object literal, not an array or an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy of an object with `convert` applied to each member. */
export function mapMembers(
  object: object,
  convert: (member: unknown, key: string) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(Object.entries(object).map(([key, member]) => [key, convert(member, key)]));
}

/** A copy of a typed array with a buffer of its own. A Node `Buffer`'s own `slice` would not copy. */
export function copyOfView(view: ArrayBufferView): ArrayBufferView {
  if (view instanceof DataView) return structuredClone(view);
  if (view instanceof Uint8Array) return new Uint8Array(view);
  return (view as Float64Array).slice();
}

/** A copy of a result that shares nothing changeable with it. */
export function copyOfResult(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Mat3) return value;
  const layout = layoutOf(value);
  if (layout) return markLayout([...(value as number[])], layout);
  if (Array.isArray(value)) return value.map(copyOfResult);
  if (ArrayBuffer.isView(value)) return copyOfView(value);
  return isPlainObject(value) ? mapMembers(value, copyOfResult) : structuredClone(value);
}
