import { type Context, failing } from "./context.js";

export function cellsAndWindows({ raw }: Context): void {
  const integers = raw.newIntCell(3);
  for (const item of [7, -2, 7, 5]) raw.insrti(item, integers);
  failing(() => raw.insrti(9, integers));
  raw.cellGeti(integers, 1);
  failing(() => raw.cellGeti(integers, 3));
  raw.scard(2, integers);
  raw.valid(3, 2, integers);
  raw.card(integers);
  raw.ssize(2, integers);
  raw.size(integers);
  raw.card(integers);
  raw.freeCell(integers);
  failing(() => raw.card(integers));

  const doubles = raw.newDoubleCell(4);
  for (const item of [2.5, -1.25]) raw.insrtd(item, doubles);
  raw.cellGetd(doubles, 1);
  raw.freeCell(doubles);

  const strings = raw.newCharCell(4, 12);
  for (const item of ["pear", "apple", "fig"]) raw.insrtc(item, strings);
  raw.cellGetc(strings, 2);
  raw.size(strings);
  raw.freeCell(strings);

  const window = raw.newWindow(5);
  raw.wninsd(10, 20, window);
  raw.wninsd(1, 3, window);
  raw.wninsd(18, 25, window);
  failing(() => raw.wninsd(2, 1, window));
  raw.wnvald(raw.size(window), raw.card(window), window);
  const [left, right] = raw.wnfetd(window, raw.wncard(window) - 1);
  raw.wninsd(left - 8, right, window);
  raw.wncard(window);
  raw.freeWindow(window);
  failing(() => raw.freeWindow(window));
}
