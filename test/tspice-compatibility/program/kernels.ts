import { type Context, failing, found, kernel, pathOf } from "./context.js";

export function names({ raw }: Context): void {
  raw.bodc2n(found(raw.bodn2c("mars barycenter")).code);
  raw.bodn2c("NOBODY");
  raw.bodc2n(-123456);
  raw.bodc2s(-123456);
  raw.boddef("TEST CRAFT", -9);
  raw.bodc2s(found(raw.bods2c("TEST CRAFT")).code);
  raw.bods2c("-77");
  raw.bods2c("NOBODY");
  raw.bodfnd(399, "RADII");
  raw.bodfnd(399, "NOTHING");
  raw.bodvar(499, "RADII");
  raw.bodvar(499, "pole_ra");
  raw.bodvar(499, "NOTHING");
}

export function kernelPool({ raw }: Context): void {
  raw.swpool("WATCHER", ["TEST_DOUBLES"]);
  raw.cvpool("WATCHER");
  raw.cvpool("WATCHER");
  raw.pdpool("TEST_DOUBLES", [1.5, -2.5, 3.25]);
  raw.pipool("TEST_INTEGERS", [4, -5, 6]);
  raw.pcpool("TEST_STRINGS", ["one", "it's two", "three"]);
  raw.cvpool("WATCHER");
  raw.gdpool("TEST_DOUBLES", 1, 10);
  raw.gipool("TEST_INTEGERS", 1, 1);
  raw.gcpool("TEST_STRINGS", 1, 10);
  raw.gnpool("TEST_D*", 0, 10);
  for (const name of ["TEST_DOUBLES", "TEST_STRINGS", "TEST_NOTHING"]) {
    raw.dtpool(name);
    raw.expool(name);
    raw.gdpool(name, 0, 5);
    raw.gcpool(name, 0, 5);
  }
  failing(() => raw.gdpool("TEST_DOUBLES", 0, 0));
  raw.kxtrct("TO", ["FROM", "TO", "BY"], "FROM 1 JAN TO 2 FEB BY 3");
  raw.kxtrct("UNTIL", ["FROM", "TO"], "FROM 1 JAN TO 2 FEB");
}

export function errors({ raw }: Context): void {
  raw.reset();
  raw.failed();
  raw.chkin("program");
  raw.chkout("program");
  raw.setmsg("Something went wrong.");
  failing(() => raw.sigerr("SPICE(TESTERROR)"));
  raw.failed();
  raw.getmsg("SHORT");
  raw.getmsg("LONG");
  raw.reset();
  raw.getmsg("SHORT");
}

export function loadedKernels(context: Context): void {
  const { raw } = context;
  const attitude = pathOf(context, "attitude.bc");
  for (let index = 0; index <= raw.ktotal(); index++) raw.kdata(index);
  raw.ktotal("TEXT");
  raw.ktotal(["SPK", "CK"]);
  raw.ktotal("LSK");
  raw.ktotal("sclk spk");
  raw.kdata(0, "PCK");
  raw.kdata(1, ["SPK", "CK"]);
  raw.kinfo(attitude);
  raw.exists(attitude);
  raw.exists(pathOf(context, "missing.bc"));
  raw.getfat(attitude);
  raw.getfat(pathOf(context, "leap-seconds.tls"));
  failing(() => raw.furnsh(pathOf(context, "missing.bc")));
  raw.unload(attitude);
  raw.kinfo(attitude);
  raw.kclear();
  raw.ktotal("ALL");

  raw.furnsh(kernel(context, "leap-seconds.tls"));
  raw.furnsh({ path: "one.tpc", bytes: new TextEncoder().encode("KPL/PCK\n\\begindata\nONE = 1\n") });
  raw.kdata(1);
  raw.kinfo("one.tpc");
  raw.unload("one.tpc");
  raw.expool("ONE");
  raw.kclear();
}
