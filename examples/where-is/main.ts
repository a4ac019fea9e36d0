/** Prints where a body is: `npm start -- [target] [observer] [time]`. */
import { starterKernelFiles } from "@caraway/kernels";
import { createSpice, type SpiceKit } from "@caraway/spice";

const USAGE = `Usage: npm start -- [target] [observer] [time]
  target    a body's name or id (default "MARS BARYCENTER")
  observer  the same (default EARTH)
  time      UTC from 2000 to 2050, or "now" (default 2030-01-01T00:00:00Z)`;

const KM_PER_AU = 149_597_870.7;

/** DE440 has Mars and the outer planets only as the barycentres of their systems. */
function withData(name: string): string {
  return /^(mars|jupiter|saturn|uranus|neptune|pluto)$/i.test(name)
    ? `${name.toUpperCase()} BARYCENTER`
    : name;
}

function report(kit: SpiceKit, target: string, observer: string, time: string): string {
  const at = kit.utcToEt(time === "now" ? new Date() : time);
  const { position, velocity, lightTime } = kit.getState({ target, observer, at, aberration: "LT+S" });
  const { rightAscensionDeg, declinationDeg, distance } = kit.skyPosition({ target, observer, at });
  const columns = (numbers: readonly number[], decimals: number): string =>
    numbers.map((number) => number.toFixed(decimals).padStart(16)).join("");
  return [
    `${target} as seen from ${observer} at ${kit.etToUtc(at, "ISOC", 0)} UTC (J2000, LT+S)`,
    `  position (km)    ${columns(position, 3)}`,
    `  velocity (km/s)  ${columns(velocity, 6)}`,
    `  distance (au)    ${columns([distance / KM_PER_AU], 6)}`,
    `  light time (s)   ${columns([lightTime], 3)}`,
    `  RA, Dec (degrees)${columns([rightAscensionDeg, declinationDeg], 4)}`,
  ].join("\n");
}

const [target = "Mars", observer = "EARTH", time = "2030-01-01T00:00:00Z", ...extra] = process.argv.slice(2);
if (target === "--help" || extra.length > 0) {
  console.error(USAGE);
  process.exit(extra.length > 0 ? 2 : 0);
}

try {
  const { kit } = await createSpice({ backend: "node" });
  for (const file of starterKernelFiles()) kit.loadKernel(file);
  console.log(report(kit, withData(target), withData(observer), time));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
