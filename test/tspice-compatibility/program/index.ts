// A tspice program that uses all that tspice offers. It knows nothing of Caraway.
import { cellsAndWindows } from "./cells.js";
import { type Context, kernel } from "./context.js";
import { eventKernels } from "./event-kernels.js";
import { ephemerisFiles, shapeFiles } from "./files.js";
import { attitude, ephemeris, frames, searches, surfaces } from "./geometry.js";
import { errors, kernelPool, loadedKernels, names } from "./kernels.js";
import { kitAndMatrices } from "./kit.js";
import { vectors } from "./math.js";
import { time } from "./time.js";

const KERNELS = [
  "leap-seconds.tls",
  "body-constants.tpc",
  "planets-2000-2050.bsp",
  "clock.tsc",
  "attitude.bc",
];

export function run(context: Context): void {
  for (const name of KERNELS) context.raw.furnsh(kernel(context, name));
  const parts = [time, vectors, cellsAndWindows, names, kernelPool, frames, ephemeris, surfaces, searches];
  parts.push(attitude, ephemerisFiles, shapeFiles, eventKernels, errors, loadedKernels, kitAndMatrices);
  for (const part of parts) part(context);
}
