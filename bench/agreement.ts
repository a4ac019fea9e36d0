/** A fast wrong answer is no result, so every timed run is held to the first contender's answers. */
import type { Answer } from "./model.js";

function outputsAgree(expected: Answer[0], actual: Answer[0], tolerance: number): boolean {
  const numbers = expected.filter((value) => typeof value === "number");
  const allowed = tolerance * Math.max(0, ...numbers.map(Math.abs));
  const agrees = (value: number | string, other: number | string) =>
    typeof value === "number" && typeof other === "number"
      ? Math.abs(value - other) <= allowed
      : value === other;
  return expected.length === actual.length && expected.every((value, index) => agrees(value, actual[index]));
}

/** Throws unless each output is within `tolerance` times its largest number of the expected one. */
export function checkAgreement(what: string, expected: Answer[], actual: Answer[], tolerance: number): void {
  if (expected.length === 0 || expected.length !== actual.length) {
    throw new Error(`${what}: ${actual.length} answers where ${expected.length} were expected`);
  }
  expected.forEach((answer, item) => {
    const other = actual[item];
    if (
      answer.length !== other.length ||
      !answer.every((output, at) => outputsAgree(output, other[at], tolerance))
    ) {
      throw new Error(`${what}: expected ${JSON.stringify(answer)}, got ${JSON.stringify(other)}`);
    }
  });
}
