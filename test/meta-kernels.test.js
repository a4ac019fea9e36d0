// Meta-kernels as missions ship them, and the names of kernels that are given as bytes.
import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { describeOnBackends } from "./support/backends.js";
import { inMemory, metaKernel, restingSpk, scratchFolder, snapshot } from "./support/scratch.js";

const setting = (value) => `\\begindata\nVALUE = ${value}\n`;
const valueIn = (raw) => raw.gdpool("VALUE", 0, 1).values?.[0];
const xOf = (raw) => raw.spkgps(-9, 0.5, "J2000", 399).pos[0];
const symbol = (value) => `PATH_SYMBOLS = 'KERNELS'\nPATH_VALUES = ( ${value} )`;

describeOnBackends(
  "meta-kernels on disk",
  ({ open }) => {
    test("a relative path is tried in the working directory, then beside the meta-kernel", async (t) => {
      const { raw } = await open(t, []);
      const start = process.cwd();
      t.after(() => process.chdir(start));
      const { write } = scratchFolder(t);
      const meta = write("mission/mk/a.tm", metaKernel(["$KERNELS/fk/a.tf"], symbol("'..'")));
      write("mission/fk/a.tf", setting(1));
      write("elsewhere/fk/a.tf", setting(2));
      raw.furnsh(meta);
      assert.equal(valueIn(raw), 1);
      process.chdir(dirname(write("elsewhere/work/note", "")));
      raw.furnsh(meta);
      assert.equal(valueIn(raw), 2);
      assert.deepEqual(raw.kdata(3), {
        found: true,
        file: "../fk/a.tf",
        filtyp: "TEXT",
        source: meta,
        handle: 0,
      });
    });

    test("paths may be long, with spaces, accents, backslashes and continuations", async (t) => {
      const { raw } = await open(t, []);
      const { folder, write } = scratchFolder(t);
      const deep = "données de vol/".repeat(30);
      const spk = write(`${deep}spk/a.bsp`, restingSpk(raw, { x: 4 }));
      write(`${deep}a.tf`, setting(3));
      const continued = join(folder, deep)
        .match(/.{1,60}/g)
        .map((part) => `'${part}`);
      const files = ["$KERNELS\\spk\\a.bsp", `${folder}/${deep}a.tf`];
      const meta = write(`${deep}a.tm`, metaKernel(files, symbol(`${continued.join("+'\n")}'`)));
      raw.furnsh(meta);
      assert.deepEqual([xOf(raw), valueIn(raw), raw.kinfo(spk).source], [4, 3, meta]);
      raw.unload(meta);
      assert.equal(raw.ktotal(), 0);
    });

    test("pathValues overrides a symbol, and a missing member is named with the places tried", async (t) => {
      const { raw, kit } = await open(t);
      const { folder, write } = scratchFolder(t);
      const meta = write("a.tm", metaKernel(["$KERNELS/a.tf"], symbol("'data'")));
      write("real/a.tf", setting(5));
      const before = snapshot(raw);
      const places = ["data/a.tf", meta, join(process.cwd(), "data/a.tf"), join(folder, "data/a.tf")];
      assert.throws(
        () => kit.loadKernel(meta),
        (error) =>
          error.spiceShort === "SPICE(NOSUCHFILE)" && places.every((place) => error.message.includes(place)),
      );
      assert.throws(() => kit.loadKernel(meta, { pathValues: { KERNEL: folder } }), /symbols are: KERNELS/);
      assert.throws(() => kit.loadKernel(meta, { pathValue: {} }), TypeError);
      assert.throws(() => kit.loadKernel(folder), /it is a folder/);
      assert.deepEqual(snapshot(raw), before);
      kit.loadKernel(meta, { pathValues: { KERNELS: join(folder, "real") } });
      assert.equal(valueIn(raw), 5);
    });
  },
  ["native", "cspice"],
);

describeOnBackends("kernels as bytes", ({ name, open }) => {
  test("a meta-kernel's files can come with it, or be mounted first", async (t) => {
    const { raw, kit } = await open(t, []);
    const meta = inMemory("m/mk/a.tm", metaKernel(["$KERNELS/fk/a.tf", "$KERNELS/b.bsp"], symbol("'..'")));
    const spk = restingSpk(raw, { x: 6 });
    assert.throws(() => kit.loadKernel(meta), /'\.\.\/fk\/a\.tf'.*virtual id '\/kernels\/m\/fk\/a\.tf'/);
    kit.loadKernel(meta, { files: [inMemory("a.tf", setting(1)), inMemory("b.bsp", spk)] });
    assert.deepEqual([valueIn(raw), xOf(raw), raw.kinfo("b.bsp").source], [1, 6, "/kernels/m/mk/a.tm"]);

    kit.unloadKernel(meta.path);
    raw.mountFile(inMemory("m/fk/a.tf", setting(2)));
    raw.mountFile(inMemory("m/b.bsp", spk));
    raw.furnsh(meta);
    assert.deepEqual([valueIn(raw), raw.ktotal()], [2, 3]);
  });

  test("one supplied file never stands for two that share a name", async (t) => {
    const { raw, kit } = await open(t, []);
    const meta = inMemory("a.tm", metaKernel(["/data/old/a.tf", "/data/new/a.tf"]));
    assert.throws(() => kit.loadKernel(meta, { files: [inMemory("a.tf", setting(1))] }), /Several files/);
    kit.loadKernel(meta, { files: [inMemory("new/a.tf", setting(2)), inMemory("old/a.tf", setting(1))] });
    assert.equal(valueIn(raw), 2);
  });

  test("a meta-kernel that fails late leaves the list, the pool and the priorities as they were", async (t) => {
    const { raw, kit } = await open(t);
    raw.furnsh(inMemory("low.bsp", restingSpk(raw, { x: 1 })));
    raw.furnsh(inMemory("high.bsp", restingSpk(raw, { x: 2 })));
    raw.pdpool("VALUE", [9]);
    const before = snapshot(raw);
    // Only SPICE notices that this DAS file holds no EK.
    const output = { kind: "virtual-output", path: "hollow.bes" };
    const handle = raw.dasonw(output, "EK", "hollow", 0);
    raw.dasadi(handle, [1, 2, 3]);
    raw.dascls(handle);
    const files = [inMemory("a.tf", setting(1)), inMemory("new.bsp", restingSpk(raw, { x: 3 }))];
    const meta = inMemory("a.tm", metaKernel(["a.tf", "low.bsp", "new.bsp", "hollow.bes"], "OWN = 1"));
    assert.throws(() => kit.loadKernel(meta, { files }), { spiceShort: "SPICE(WRONGARCHITECTURE)" });
    assert.deepEqual(snapshot(raw), before);
    assert.equal(xOf(raw), 2);
  });

  test("a virtual id has one spelling, and kclear forgets it", async (t) => {
    const { raw, kit } = await open(t, []);
    kit.loadKernel(inMemory("./lsk/a.tls", setting(1)));
    assert.equal(raw.kdata(0, ["LSK", "SPK"]).file, "/kernels/lsk/a.tls");
    assert.equal(raw.kinfo("kernels/lsk/a.tls").filtyp, "TEXT");
    raw.furnsh("/kernels/lsk/a.tls");
    raw.unload("lsk/a.tls");
    assert.equal(raw.ktotal("TEXT"), 1);
    kit.kclear();
    assert.throws(() => raw.furnsh("lsk/a.tls"), { spiceShort: "SPICE(NOSUCHFILE)" });
    assert.throws(() => raw.furnsh(inMemory("../a.tls", setting(1))), RangeError);
  });

  test("new bytes replace the old under one id, unless they fail to load", async (t) => {
    const { raw } = await open(t, []);
    raw.furnsh(inMemory("a.tf", `${setting(1)}OLD = 1`));
    raw.pdpool("MINE", [1]);
    assert.throws(() => raw.furnsh(inMemory("a.tf", setting("1.2.3"))), /line 2/);
    assert.equal(valueIn(raw), 1);
    raw.furnsh(inMemory("a.tf", setting(2)));
    assert.deepEqual(snapshot(raw).pool, { MINE: [1], VALUE: [2] });
    for (const x of [1, 2]) raw.furnsh(inMemory("a.bsp", restingSpk(raw, { x })));
    assert.deepEqual([raw.ktotal(), xOf(raw)], [2, 2]);
  });

  test(
    "an OS path or a URL says how to pass bytes",
    { skip: name !== "wasm" && "it has a disk" },
    async (t) => {
      const { raw } = await open(t, []);
      for (const path of ["/data/a.tls", "C:\\a.tls", "https://example.invalid/a.tls"]) {
        for (const call of [raw.furnsh, raw.unload, raw.dafopr]) assert.throws(() => call(path), /bytes \}/);
      }
    },
  );
});

describeOnBackends(
  "instances on one library",
  ({ open }) => {
    test("share their kernels, and one that ends takes only its own", async (t) => {
      const [first, second] = [await open(t, []), await open(t, [])];
      first.raw.furnsh(inMemory("first.tf", "\\begindata\nFIRST = 1"));
      first.raw.furnsh(inMemory("low.bsp", restingSpk(first.raw, { x: 1 })));
      second.raw.furnsh(inMemory("second.tf", setting(2)));
      second.raw.furnsh(inMemory("high.bsp", restingSpk(second.raw, { x: 2 })));
      first.raw.pdpool("MINE", [3]);
      assert.deepEqual([first.raw.ktotal(), xOf(first.raw)], [4, 2]);
      second.dispose();
      assert.deepEqual([first.raw.ktotal(), xOf(first.raw)], [2, 1]);
      assert.deepEqual(snapshot(first.raw).pool, { FIRST: [1], MINE: [3] });
    });
  },
  ["cspice"],
);
