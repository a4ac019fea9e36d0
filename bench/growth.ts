/** Measures how Caraway's cost grows with threads, epochs and loaded segments. */
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pythonPath } from "../parity/src/locations.js";
import { benchFile, withContenders } from "./contender.js";
import { writeEpochs } from "./epochs.js";
import type { Backend, Settings } from "./model.js";
import { type Entrant, race } from "./race.js";

const [SMALL_BATCH, LARGE_BATCH] = [100_000, 1_000_000];

/** One quantity before and after a change. */
export interface Growth {
  label: string;
  unit: string;
  backend: Backend;
  before: number;
  after: number;
}

/** The growth of a new process's peak memory over one batch, in bytes for each epoch. */
function bytesPerEpoch(backend: Backend, count: number, settings: Settings): Promise<number> {
  return withContenders(settings, async (get) => {
    const run = (epochs: number) => {
      const epochsFile = writeEpochs(settings.scratchFolder, epochs, false);
      return get(`caraway ${backend}`).time({ work: "states", epochsFile, keepEvery: epochs });
    };
    // This reads the kernel's records, which are not the batch's own memory.
    await run(5000);
    return (await run(count)).peakGrowthBytes / count;
  });
}

/** Two processes that each do all the work at once. They share nothing, so they show what the machine allows. */
function sideBySide(first: Entrant[0], second: Entrant[0]): Entrant[0] {
  return {
    name: first.name,
    async time(request) {
      const [one, other] = await Promise.all([first.time(request), second.time(request)]);
      return { ...one, wallSeconds: 1 / (1 / one.wallSeconds + 1 / other.wallSeconds) };
    },
  };
}

export async function measureGrowth(given: Settings): Promise<Growth[]> {
  const settings = { ...given, effort: 1 };
  const crowd = join(settings.scratchFolder, "crowd.bsp");
  execFileSync(pythonPath(), [benchFile("python/write_crowd.py"), crowd]);
  const found: Growth[] = [];
  for (const backend of settings.backends) {
    const add = (label: string, unit: string, [before, after]: number[]) =>
      found.push({ label, unit, backend, before, after });
    await withContenders(settings, async (get) => {
      const [ours, crowded] = [get(`caraway ${backend}`), get(`caraway ${backend}`, crowd)];
      const rules = (items: number) => ({ items, tolerance: 0 });
      if (backend === "node") {
        const byWall: Settings = { ...settings, clock: "wallSeconds" };
        // V8 collects at every second batch of this size, which would fall on the same entrant each round.
        const large = { ...rules(LARGE_BATCH), collectFirst: true };
        const entrants: Entrant[] = [
          [ours, "states"],
          [ours, "states-two-threads"],
          [sideBySide(ours, crowded), "states"],
        ];
        const [one, two, apart] = await race(entrants, large, byWall);
        add("A million states, from one thread to two", "µs a state", [one, two]);
        add("The same, from one process to two", "µs a state", [one, apart]);
        const corrected: Entrant[] = [
          [ours, "states-lt+s"],
          [ours, "states-lt+s-two-threads"],
        ];
        add("With LT+S, from one thread to two", "µs a state", await race(corrected, large, byWall));
      }
      const batch = async (items: number) => (await race([[ours, "states"]], rules(items), settings))[0];
      add("Time, from 100,000 epochs to a million", "µs a state", [
        await batch(SMALL_BATCH),
        await batch(LARGE_BATCH),
      ]);
      const times = await race(
        [
          [ours, "spkezr"],
          [crowded, "spkezr"],
        ],
        rules(100_000),
        settings,
      );
      add("`raw.spkezr`, with 1,000 more segments", "µs a call", times);
    });
    add("Peak memory, from 100,000 epochs to a million", "bytes a state", [
      await bytesPerEpoch(backend, SMALL_BATCH, settings),
      await bytesPerEpoch(backend, LARGE_BATCH, settings),
    ]);
  }
  return found;
}
