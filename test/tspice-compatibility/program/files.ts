import { type Context, failing, found, pathOf } from "./context.js";
import { readIds } from "./geometry.js";

const STATES = [0, 1, 2, 3].flatMap((step) => [7000 + step, step * step, 3, 0.1, 0.2 * step, 0]);

export function ephemerisFiles(context: Context): void {
  const { raw } = context;
  const output = { kind: "virtual-output", path: "written.bsp" } as const;
  const writer = raw.spkopn(output, "test", 0);
  raw.spkw08(writer, -9, 399, "J2000", 0, 30, "first", 3, STATES, 0, 10);
  failing(() => raw.spkw08(writer, -9, 399, "NOWHERE", 0, 30, "first", 3, STATES, 0, 10));
  failing(() => raw.readVirtualOutput(output));
  raw.spkcls(writer);
  failing(() => raw.spkcls(writer));
  const appender = raw.spkopa(output);
  raw.spkw08(appender, -8, 301, "ECLIPJ2000", 5, 25, "second", 2, Float64Array.from(STATES), 0, 10);
  raw.spkcls(appender);
  raw.furnsh({ path: "copy.bsp", bytes: raw.readVirtualOutput(output) });
  raw.spkgeo(-8, 12.5, "J2000", 301);
  raw.unload("copy.bsp");

  const path = pathOf(context, "by-name.bsp");
  const named = raw.spkopn(path, "test", 0);
  raw.spkw08(named, -9, 399, "J2000", 0, 30, "only", 3, STATES, 0, 10);
  raw.spkcls(named);
  const [short, long] = [raw.dafopr(path), raw.dafopr(pathOf(context, "planets-2000-2050.bsp"))];
  raw.dafbfs(short);
  raw.dafbfs(long);
  while (raw.daffna(short)) raw.daffna(long);
  while (raw.daffna(long));
  failing(() => raw.dascls(short));
  raw.dafcls(short);
  raw.dafcls(long);
  failing(() => raw.dafbfs(short));
}

export function shapeFiles(context: Context): void {
  const { raw } = context;
  const list = raw.dlaopn(pathOf(context, "empty.dla"), "TEST", "test", 0);
  raw.dlabfs(list);
  raw.dlacls(list);

  const vertices = [3, 0, 0, 0, 2, 0, -2.5, -1.5, 0, 0, 0, 1];
  const plates = [1, 2, 4, 2, 3, 4, 3, 1, 4, 2, 1, 3];
  const { spaixd, spaixi } = raw.dskmi2(4, vertices, 4, plates, 0.5, 2, 5000, 2000, 5000, true, 108_000);
  const path = pathOf(context, "shape.bds");
  const writer = raw.dskopn(path, "test", 0);
  const extent = [3, new Array<number>(10).fill(0), -3, 3, -2, 2, -1, 1, -100, 100] as const;
  for (const surface of [11, 12]) {
    raw.dskw02(writer, 499, surface, 2, "IAU_MARS", ...extent, 4, vertices, 4, plates, spaixd, spaixi);
  }
  raw.dascls(writer);

  readIds(raw, (cell) => raw.dskobj(path, cell));
  readIds(raw, (cell) => raw.dsksrf(path, 499, cell));
  const reader = raw.dasopr(path);
  const { descr } = found(raw.dlafns(reader, found(raw.dlabfs(reader)).descr));
  raw.dlafns(reader, descr);
  raw.dskgd(reader, descr);
  const [, [, greatestY]] = raw.dskb02(reader, descr).vtxbds;
  context.report("the greatest y", greatestY);
  raw.dascls(reader);
}
