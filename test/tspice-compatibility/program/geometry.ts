import type { SpiceBackend } from "@rybosome/tspice";
import { type Context, ET, failing, found, kernel, pathOf } from "./context.js";

type Window = ReturnType<SpiceBackend["newWindow"]>;
type IntCell = ReturnType<SpiceBackend["newIntCell"]>;

const DAY_S = 86_400;

export function readWindow(raw: SpiceBackend, fill: (window: Window) => void): void {
  const window = raw.newWindow(50);
  fill(window);
  for (let index = 0, count = raw.wncard(window); index < count; index++) raw.wnfetd(window, index);
  raw.freeWindow(window);
}

export function readIds(raw: SpiceBackend, fill: (cell: IntCell) => void): void {
  const cell = raw.newIntCell(50);
  fill(cell);
  for (let index = 0, count = raw.card(cell); index < count; index++) raw.cellGeti(cell, index);
  raw.freeCell(cell);
}

export function frames({ raw }: Context): void {
  const { code } = found(raw.namfrm("IAU_MARS"));
  const { frameClass, classId } = found(raw.frinfo(code));
  raw.frmnam(code);
  raw.ccifrm(frameClass, classId);
  raw.cidfrm(301);
  raw.cnmfrm("EARTH");
  raw.namfrm("NOWHERE");
  raw.frmnam(-123456);
  raw.frinfo(-123456);
  raw.ccifrm(2, -123456);
  raw.cidfrm(-123456);
  raw.cnmfrm("NOBODY");
  raw.pxform("J2000", "IAU_MARS", ET);
  raw.pxform("J2000", "GALACTIC", ET);
  raw.sxform("IAU_EARTH", "ECLIPJ2000", ET);
  failing(() => raw.pxform("J2000", "NOWHERE", ET));

  raw.pipool("FRAME_TEST_MOUNT", [-9001]);
  raw.pcpool("FRAME_-9001_NAME", ["TEST_MOUNT"]);
  for (const [item, value] of Object.entries({ CLASS: 3, CLASS_ID: -9000, CENTER: -9 })) {
    raw.pipool(`FRAME_-9001_${item}`, [value]);
  }
  // tspice's WebAssembly build lacks this one.
  if (raw.kind === "node") readIds(raw, (cell) => raw.kplfrm(3, cell));
}

export function ephemeris(context: Context): void {
  const { raw } = context;
  for (const correction of ["NONE", "LT+S", "XCN+S"]) {
    raw.spkezr("MARS BARYCENTER", ET, "J2000", correction, "EARTH");
    raw.spkpos("MOON", ET, "ECLIPJ2000", correction, "SUN");
    raw.spkez(301, ET, "J2000", correction, 399);
    raw.spkezp(5, ET, "J2000", correction, 399);
  }
  raw.spkgeo(301, ET, "J2000", 10);
  raw.spkgps(4, ET, "J2000", 399);
  raw.spkssb(399, ET, "J2000");
  failing(() => raw.spkezr("NOBODY", ET, "J2000", "NONE", "EARTH"));
  failing(() => raw.spkezr("MOON", 1e10, "J2000", "NONE", "EARTH"));

  raw.spkuds(found(raw.spksfs(301, ET)).descr);
  raw.spksfs(-123456, ET);
  raw.spkuds(raw.spkpds(-9, 399, "ECLIPJ2000", 8, 10, 20));
  const planets = pathOf(context, "planets-2000-2050.bsp");
  readIds(raw, (cell) => raw.spkobj(planets, cell));
  readWindow(raw, (window) => raw.spkcov(planets, 301, window));
}

export function surfaces({ raw }: Context): void {
  const view = [ET, "IAU_MOON", "LT+S", "EARTH"] as const;
  const { spoint, srfvec } = raw.subpnt("NEAR POINT/ELLIPSOID", "MOON", ...view);
  raw.subslr("INTERCEPT/ELLIPSOID", "MOON", ...view);
  raw.sincpt("ELLIPSOID", "MOON", ...view, "IAU_MOON", srfvec);
  raw.sincpt("ELLIPSOID", "MOON", ...view, "IAU_MOON", raw.vminus(srfvec));
  raw.ilumin("ELLIPSOID", "MOON", ...view, spoint);
  raw.illumg("ELLIPSOID", "MOON", "JUPITER BARYCENTER", ...view, spoint);
  raw.illumf("ELLIPSOID", "MOON", "SUN", ...view, spoint);
  // At the second epoch the Moon is in the Earth's shadow.
  for (const et of [ET, raw.str2et("2029-06-26T03:22:00")]) {
    raw.occult("EARTH", "ELLIPSOID", "IAU_EARTH", "SUN", "ELLIPSOID", "IAU_SUN", "LT", "MOON", et);
  }
}

export function searches({ raw }: Context): void {
  raw.gfsstp(300);
  raw.gfstep(ET);
  raw.gfstol(1e-6);
  raw.gfrefn(10, 25, true, false);
  const span = raw.newWindow(1);
  raw.wninsd(ET, ET + 90 * DAY_S, span);
  raw.gfrepi(span, "Searching", "done.");
  raw.gfrepf();
  readWindow(raw, (result) => raw.gfdist("MOON", "NONE", "EARTH", ">", 400_000, 0, DAY_S, 100, span, result));
  const pair = ["MOON", "SPHERE", "NULL", "SUN", "SPHERE", "NULL"] as const;
  readWindow(raw, (result) => raw.gfsep(...pair, "LT", "EARTH", "<", 0.3, 0, DAY_S / 2, 100, span, result));
  failing(() => raw.gfsstp(-1));
  raw.freeWindow(span);
}

export function attitude(context: Context): void {
  const { raw } = context;
  const path = pathOf(context, "attitude.bc");
  raw.ckgp(-9000, 22.5, 0, "J2000");
  raw.ckgpav(-9000, 62, 5, "ECLIPJ2000");
  raw.ckgp(-9000, 99, 0, "J2000");
  raw.ckgpav(-9000, 99, 0, "J2000");
  readIds(raw, (cell) => raw.ckobj(path, cell));
  readWindow(raw, (window) => raw.ckcov(path, -9000, true, "INTERVAL", 1, "TDB", window));

  raw.ckupf(raw.cklpf(path));
  raw.unload(path);
  raw.furnsh(kernel(context, "attitude.bc"));
  raw.ckgp(-9000, 30, 0, "J2000");
}
