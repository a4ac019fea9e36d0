/** Narrows the routines that take some kinds of cell but not all. Rust makes the same checks at run time. */
import type { Base } from "../generated/cells.js";
import type { SpiceCharCell, SpiceDoubleCell, SpiceIntCell, SpiceWindow } from "../types.js";

export function freeCell(
  base: Base["freeCell"],
): (cell: SpiceIntCell | SpiceDoubleCell | SpiceCharCell) => void {
  return base;
}

export function cellGetd(
  base: Base["cellGetd"],
): (cell: SpiceDoubleCell | SpiceWindow, index: number) => number {
  return base;
}

export function appndd(base: Base["appndd"]): (item: number, cell: SpiceDoubleCell | SpiceWindow) => void {
  return base;
}
