/** Words the refusal of an argument. */

/** What a value is, in a few words. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value)
    ? "an array"
    : `an object (${Object.prototype.toString.call(value).slice(8, -1)})`;
}

/**
 * The error for a value that is not what was expected: a `RangeError` if it is a number where a
 * number belongs, else a `TypeError`.
 */
export function refusal(operation: string, subject: string, expected: string, value: unknown): Error {
  const isRange = typeof value === "number" && /^(a finite number|a 32-bit integer|a handle)/.test(expected);
  const message = `${operation} failed: ${subject} must be ${expected}, not ${describe(value)}`;
  return Object.assign(isRange ? new RangeError(message) : new TypeError(message), { operation });
}

/** The error for a call with too few or too many arguments. */
export function wrongCount(operation: string, given: number, least: number, most: number): Error {
  const expected = least === most ? `${most}` : `${least} to ${most}`;
  const message = `${operation} failed: expected ${expected} argument${most === 1 ? "" : "s"}, got ${given}`;
  return Object.assign(new TypeError(message), { operation });
}

/** Whether a value is an array, a typed array, or another object with a length. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  if (typeof value !== "object" || value === null) return false;
  const { length } = value as ArrayLike<unknown>;
  return Number.isInteger(length) && length >= 0;
}

/** How many arguments the caller meant: `times.map(raw.str2et)` adds an index and the list to each. */
export function countMeant(given: ArrayLike<unknown>): number {
  const [, index, list] = Array.from(given);
  const isFromList = given.length === 3 && typeof index === "number" && isList(list) && index in list;
  return isFromList ? 1 : given.length;
}

/** Unlike `instanceof`, this knows arrays from another realm, such as a test runner's sandbox. */
export function hasClass(value: unknown, name: string): boolean {
  return Object.prototype.toString.call(value) === `[object ${name}]`;
}
