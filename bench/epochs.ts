/** Epochs for the timed runs. No two runs share one, so no cached result can be timed. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";

const YEAR_SECONDS = 365.25 * 86_400;
const FIRST_ET = 5 * YEAR_SECONDS;
const SPAN_SECONDS = 40 * YEAR_SECONDS;

let seed = 1;

/** Park and Miller's generator, so that every run of the benchmark has the same inputs. */
function random(): number {
  seed = (seed * 48_271) % 0x7fff_ffff;
  return seed / 0x7fff_ffff;
}

/** Writes new epochs, evenly spread from 2005 to 2045, and returns the file's path. */
export function writeEpochs(folder: string, count: number, shuffled: boolean): string {
  const phase = random();
  const epochs = new Float64Array(count).map(
    (_, index) => FIRST_ET + (SPAN_SECONDS * (index + phase)) / count,
  );
  for (let index = shuffled ? count - 1 : 0; index > 0; index--) {
    const other = Math.floor(random() * (index + 1));
    [epochs[index], epochs[other]] = [epochs[other], epochs[index]];
  }
  const path = join(folder, "epochs.bin");
  writeFileSync(path, epochs);
  return path;
}
