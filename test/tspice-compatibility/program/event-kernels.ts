import { type Context, failing, pathOf } from "./context.js";

const COLUMNS = {
  ID: "DATATYPE = INTEGER, INDEXED = TRUE",
  LEVELS: "DATATYPE = DOUBLE PRECISION, SIZE = VARIABLE, NULLS_OK = TRUE",
  NAME: "DATATYPE = CHARACTER*(*), NULLS_OK = TRUE",
};

export function eventKernels(context: Context): void {
  const { raw } = context;
  const path = pathOf(context, "events.bes");
  raw.ekcls(raw.ekopn(path, "test", 0));
  const writer = raw.ekopw(path);
  const { segno, rcptrs } = raw.ekifld(writer, "EVENTS", 3, Object.keys(COLUMNS), Object.values(COLUMNS));
  raw.ekacli(writer, segno, "ID", [30, 10, 20], [1, 1, 1], [false, false, false], rcptrs);
  raw.ekacld(writer, segno, "LEVELS", [1.5, 2.5, 3.5], [2, 0, 1], [false, true, false], rcptrs);
  raw.ekaclc(writer, segno, "NAME", ["late", "early", ""], [1, 1, 1], [false, false, true], rcptrs);
  raw.ekffld(writer, segno, rcptrs);
  raw.ekcls(writer);
  const reader = raw.ekopr(path);
  raw.eknseg(reader);
  raw.ekcls(reader);
  failing(() => raw.eknseg(reader));

  raw.furnsh(path);
  raw.ektnam(raw.ekntab() - 1);
  raw.ekfind("SELECT NOTHING FROM EVENTS");
  const query = raw.ekfind("SELECT ID, LEVELS, NAME FROM EVENTS ORDER BY ID");
  for (let row = 0; query.ok && row < query.nmrows; row++) {
    raw.ekgi(0, row, 0);
    raw.ekgd(1, row, 1);
    const name = raw.ekgc(2, row, 0);
    context.report("a name", name.found && !name.isNull ? name.value.toUpperCase() : null);
  }
  failing(() => raw.ekgi(0, 3, 0));
  raw.unload(path);
}
