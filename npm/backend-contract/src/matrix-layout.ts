/** Marks nine numbers as running along rows or down columns. */

type Nine = readonly [number, number, number, number, number, number, number, number, number];
declare const layout: unique symbol;

/** Which way a matrix's numbers run. */
export type MatrixLayout = "row" | "column";

/** Nine numbers, row after row. The compiler rejects a {@link Mat3ColMajor} in its place. */
export type Mat3RowMajor = Nine & { readonly [layout]?: "row" };

/** Nine numbers, column after column, as WebGL takes them. */
export type Mat3ColMajor = Nine & { readonly [layout]?: "column" };

/** A constructor that returns its argument makes a subclass put its fields on that object. */
class Given {
  constructor(target: object) {
    return target;
  }
}

/** A private field is unseen by comparisons and copies, like a `WeakMap` entry, and far cheaper to add. */
class Marked extends Given {
  readonly #layout: MatrixLayout;

  constructor(target: object, order: MatrixLayout) {
    super(target);
    this.#layout = order;
  }

  static layoutOf(value: object): MatrixLayout | undefined {
    return #layout in value ? value.#layout : undefined;
  }
}

/** Marks a new array. */
export function markLayout(numbers: number[], order: MatrixLayout): Nine {
  return new Marked(numbers, order) as unknown as Nine;
}

/** The layout that a value was marked with, if any. */
export function layoutOf(value: unknown): MatrixLayout | undefined {
  return Array.isArray(value) ? Marked.layoutOf(value) : undefined;
}
