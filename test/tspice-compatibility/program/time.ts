import { type Context, ET, failing } from "./context.js";

export function time({ raw }: Context): void {
  raw.spiceVersion();
  raw.tkvrsn("TOOLKIT");
  ["2016-12-31T23:59:60.5", "2030 JAN 2 03:04:05 TDB"].map(raw.str2et);
  failing(() => raw.str2et("the day after tomorrow"));
  for (const format of ["C", "D", "J", "ISOC", "ISOD"]) raw.et2utc(ET, format, 4);
  raw.timout(ET, raw.tpictr("Fri Jul 26 12:22:09.12 PDT 1996", " ".repeat(80)));
  raw.tpictr("1996-07-26T12:22:09", "x");
  raw.deltet(ET, "ET");
  raw.deltet(ET, "UTC");
  raw.unitim(ET, "TDB", "JDTDT");
  raw.tparse("1996-12-18T12:28:28.5");
  failing(() => raw.str2et(""));

  const calendar: string = raw.timdef("GET", "CALENDAR");
  raw.timdef("SET", "CALENDAR", "JULIAN");
  raw.str2et("1582 OCT 4");
  raw.timdef("SET", "CALENDAR", calendar);

  const clock: string = raw.sce2s(-9, ET);
  raw.scs2e(-9, clock);
  raw.scdecd(-9, raw.scencd(-9, clock) + 3);
  raw.sct2e(-9, raw.sce2c(-9, ET));
  failing(() => raw.sce2c(-10, ET));
}
