/** Says in words how two results differ. */
import { isRecord, type Data, type Tolerance } from "./model.js";

export interface Rules {
  tolerance?: Tolerance;
  ignoredOutputs?: readonly string[];
}

const LONGEST_QUOTATION = 300;

/** `value` as JSON, cut to fit a line or two. */
export function show(value: unknown): string {
  const text = typeof value === "number" ? String(value) : JSON.stringify(value);
  return text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
}

/** One line for each place where `actual` departs from `expected`, in value or in shape. */
export function differences(path: string, actual: Data, expected: Data, rules: Rules, largest = 0): string[] {
  const mismatch = (note = "") => [`${path} is ${show(actual)}, not ${show(expected)}${note}`];
  if (typeof actual === "number" && typeof expected === "number") {
    if (actual === expected || Object.is(actual, expected)) return [];
    const { absolute = 0, relative = 0, ofLargest = 0 } = rules.tolerance ?? {};
    const gap = Math.abs(actual - expected);
    const allowed =
      absolute + relative * Math.abs(expected) + ofLargest * Math.max(largest, Math.abs(expected));
    if (Number.isFinite(gap) && gap <= allowed) return [];
    return mismatch(
      ` (off by ${gap.toExponential(1)}, relatively ${(gap / Math.abs(expected)).toExponential(1)})`,
    );
  }
  if (Array.isArray(actual) && Array.isArray(expected)) {
    if (actual.length !== expected.length)
      return mismatch(` (${actual.length} elements, not ${expected.length})`);
    const scale = expected.reduce<number>(
      (most, x) => (typeof x === "number" ? Math.max(most, Math.abs(x)) : most),
      0,
    );
    return actual.flatMap((element, index) =>
      differences(`${path}[${index}]`, element, expected[index], rules, scale),
    );
  }
  if (isRecord(actual) && isRecord(expected)) {
    const keys = Object.keys(actual);
    if (keys.join() !== Object.keys(expected).join()) return mismatch();
    return keys
      .filter((key) => key !== "handle" && !rules.ignoredOutputs?.includes(key))
      .flatMap((key) => differences(`${path}.${key}`, actual[key], expected[key], rules));
  }
  return actual === expected ? [] : mismatch();
}

export function isNotFound(value: Data): boolean {
  return isRecord(value) && value.found === false;
}

/** The plain values in a result, in order, without its found flag. */
export function flatten(value: Data): Data[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value.flatMap(flatten);
  if (!isRecord(value)) return [value];
  return Object.entries(value).flatMap(([key, field]) => (key === "found" ? [] : flatten(field)));
}

/**
 * SpiceyPy's result poured into the shape of ours, so that differences can name the output.
 * Undefined if the two do not hold the same number of values.
 */
export function reshape(theirs: Data, ours: Data): Data | undefined {
  if (isNotFound(theirs) || isNotFound(ours)) return theirs;
  const values = flatten(theirs);
  if (values.length !== flatten(ours).length) return undefined;
  let next = 0;
  const fill = (mould: Data): Data => {
    if (mould === null) return null;
    if (Array.isArray(mould)) return mould.map(fill);
    if (isRecord(mould)) {
      return Object.fromEntries(
        Object.entries(mould).map(([key, x]) => [key, key === "found" ? x : fill(x)]),
      );
    }
    const value = values[next++];
    // SpiceyPy leaves some of C's flags as integers.
    return typeof mould === "boolean" && (value === 0 || value === 1) ? value === 1 : value;
  };
  return fill(ours);
}
