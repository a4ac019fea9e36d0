// Writes CSPICE's geometric states to the file that is the argument: those of every segment of many SPKs, and
// those between the planets.
import { readdirSync, writeFileSync } from "node:fs";
import { sep } from "node:path";
import { spiceypy } from "../support/spiceypy.js";
import { kernelsFor, OURS } from "./spks.js";

const missions = process.env.CARAWAY_TEST_KERNELS;
const missionFiles = missions ? readdirSync(missions, { recursive: true }) : [];
const names = [...Object.keys(OURS), ...missionFiles.filter((name) => name.endsWith(".bsp"))];

const PROGRAM = `
  def spread(first, last, count):
      return [first + (last - first) * ((k * 0.6180339887498949) % 1) for k in range(count)]
  def query(body, frame, center, kind, epochs):
      states = [x for et in epochs for x in spice.spkgeo(body, et, frame, center)[0]]
      return dict(body=body, frame=frame, center=center, type=kind, epochs=epochs, states=states)
  spice.dafbfs(spice.kdata(0, "SPK")[3])
  segments = []
  while spice.daffna(): segments.append(spice.spkuds(spice.dafgs()[:5]))
  answer = []
  for body, center, code, kind, first, last, *_ in segments[:: len(segments) // 40 + 1]:
      # A mission's own frame needs its frames kernel, and some excerpts claim more time than they hold.
      try: answer.append(query(body, spice.frmnam(code), center, kind, spread(first, last, 37)))
      except spice.utils.exceptions.SpiceyError: pass
  if sys.argv[1].endswith("planets-2000-2050.bsp"):
      for body, frame in [(4, "J2000"), (301, "J2000"), (5, "ECLIPJ2000"), (10, "GALACTIC")]:
          answer.append(query(body, frame, 399, 2, spread(1e5, 1.5e9, 20001 if body == 4 else 500)))`;

const answers = names.map((name) => [name.replaceAll(sep, "/"), spiceypy(PROGRAM, kernelsFor(name))]);
writeFileSync(
  process.argv[2],
  JSON.stringify(Object.fromEntries(answers.filter(([, queries]) => queries.length > 0))),
);
