/** 3×3 matrices that know whether their nine numbers run along rows or down columns. */

import { layoutOf, markLayout, type MatrixLayout } from "@caraway/backend-contract";
import type { Mat3ColMajor, Mat3RowMajor } from "@caraway/backend-contract";

/** Options of {@link brandMat3RowMajor} and {@link brandMat3ColMajor}. */
export interface BrandMat3Options {
  /** Names the value in error messages. */
  readonly label?: string;
  /** The copy is frozen unless this is `"never"`. */
  readonly freeze?: "never" | "dev" | "always";
}

function faultOf(value: unknown): string | undefined {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value)) return "it is not an array";
  const elements = value as ArrayLike<unknown>;
  if (elements.length !== 9) return `its length is ${elements.length}`;
  for (let index = 0; index < 9; index++) {
    if (!Number.isFinite(elements[index])) return `element ${index} is ${String(elements[index])}`;
  }
  return undefined;
}

/** Whether `value` is an array or typed array of nine finite numbers. */
export function isMat3ArrayLike9(value: unknown): value is ArrayLike<number> {
  return faultOf(value) === undefined;
}

/** Throws a `TypeError` unless `value` is an array or typed array of nine finite numbers. */
export function assertMat3ArrayLike9(
  value: unknown,
  options?: { readonly label?: string },
): asserts value is ArrayLike<number> {
  const fault = faultOf(value);
  if (fault) throw new TypeError(`${options?.label ?? "Mat3"} must be 9 finite numbers, but ${fault}`);
}

function brandedCopy(
  value: unknown,
  order: MatrixLayout,
  options?: BrandMat3Options,
): ReturnType<typeof markLayout> {
  assertMat3ArrayLike9(value, options);
  const copy = markLayout(Array.from(value), order);
  return options?.freeze === "never" ? copy : Object.freeze(copy);
}

/** Checks and copies nine numbers, and marks the copy as row-major. */
export function brandMat3RowMajor(value: unknown, options?: BrandMat3Options): Mat3RowMajor {
  return brandedCopy(value, "row", options);
}

/** Checks and copies nine numbers, and marks the copy as column-major. */
export function brandMat3ColMajor(value: unknown, options?: BrandMat3Options): Mat3ColMajor {
  return brandedCopy(value, "column", options);
}

/** Whether `value` is marked as row-major. */
export function isBrandedMat3RowMajor(value: unknown): value is Mat3RowMajor {
  return layoutOf(value) === "row";
}

/** Whether `value` is marked as column-major. */
export function isBrandedMat3ColMajor(value: unknown): value is Mat3ColMajor {
  return layoutOf(value) === "column";
}

function transposed(m: ArrayLike<number>): number[] {
  return [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]];
}

/** An immutable 3×3 matrix that can be read in either layout. */
export class Mat3 {
  readonly #rows: Mat3RowMajor;
  #columns: Mat3ColMajor | undefined;

  private constructor(rows: ArrayLike<number>) {
    this.#rows = brandMat3RowMajor(rows);
  }

  /** Copies nine numbers given row after row. */
  static fromRowMajor(rows: Mat3RowMajor | ArrayLike<number>): Mat3 {
    return new Mat3(rows);
  }

  /** Copies nine numbers given column after column. */
  static fromColMajor(columns: Mat3ColMajor | ArrayLike<number>): Mat3 {
    assertMat3ArrayLike9(columns);
    return new Mat3(transposed(columns));
  }

  /** The identity matrix. */
  static identity(): Mat3 {
    return new Mat3([1, 0, 0, 0, 1, 0, 0, 0, 1]);
  }

  /** The elements row after row, as `raw` takes them. */
  get rowMajor(): Mat3RowMajor {
    return this.#rows;
  }

  /** The elements column after column. */
  get colMajor(): Mat3ColMajor {
    return (this.#columns ??= brandMat3ColMajor(transposed(this.#rows)));
  }

  /** The same as {@link rowMajor}. */
  toRowMajor(): Mat3RowMajor {
    return this.rowMajor;
  }

  /** The same as {@link colMajor}. */
  toColMajor(): Mat3ColMajor {
    return this.colMajor;
  }
}
