/** Takes one measurement in a process of its own, and prints its figures as JSON. */
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { createSpice } from "@caraway/spice";
import { asBytes, checkSecond, RECORD_BYTES, STARTER, writeSpk } from "./kernels.js";

/** A figure, and the most that it may be. */
export interface Figure {
  label: string;
  value: number;
  most: number;
}

const [measurement, backendName, folder] = process.argv.slice(2);
const backend = backendName === "wasm" ? "wasm" : "node";
const create = () => createSpice({ backend });

const MEGABYTE = 1e6;
const LARGE_RECORDS = Math.ceil(3e9 / RECORD_BYTES);
const MEDIUM_RECORDS = Math.ceil(200e6 / RECORD_BYTES);
const KERNEL_COUNT = 1000;
const FLAT_MEGABYTES = 20;

async function residentMegabytes(): Promise<number> {
  for (let round = 0; round < 3; round++) {
    globalThis.gc?.();
    await setImmediate();
  }
  return process.memoryUsage.rss() / MEGABYTE;
}

function cpuMilliseconds(work: () => void): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** How much memory grows over `count` steps, after a fifth as many to settle. */
async function growthOver(label: string, count: number, step: (index: number) => unknown): Promise<Figure[]> {
  for (let index = 0; index < count / 5; index++) await step(-1 - index);
  const before = await residentMegabytes();
  for (let index = 0; index < count; index++) await step(index);
  return [
    {
      label: `${label}: memory growth, MB`,
      value: (await residentMegabytes()) - before,
      most: FLAT_MEGABYTES,
    },
  ];
}

async function withStarter() {
  const spice = await create();
  STARTER.forEach((kernel) => spice.kit.loadKernel(kernel));
  return spice;
}

const MEASUREMENTS: Record<string, () => Promise<Figure[]>> = {
  async write() {
    const { raw } = await create();
    writeSpk(raw, join(folder, "large.bsp"), LARGE_RECORDS);
    writeSpk(raw, join(folder, "medium.bsp"), MEDIUM_RECORDS);
    for (let index = 0; index < KERNEL_COUNT; index++) {
      writeSpk(raw, join(folder, `${index}.bsp`), 200, 200 * index);
      writeFileSync(join(folder, `${index}.tk`), `KPL/FK\n\\begindata\nVALUE_${index} = ( 1 2 3 )\n`);
    }
    return [];
  },

  async large() {
    const { raw } = await withStarter();
    const [path, before] = [join(folder, "large.bsp"), await residentMegabytes()];
    const milliseconds = cpuMilliseconds(() => raw.furnsh(path));
    // The last two lie beyond 2 GB and 2 GiB.
    for (const share of [0, 0.5, 0.7, 1]) checkSecond(raw, Math.floor(share * (LARGE_RECORDS - 1)));
    const label = `A ${(statSync(path).size / 1e9).toFixed(1)} GB SPK`;
    return [
      { label: `${label}: load, ms`, value: milliseconds, most: 100 },
      { label: `${label}: memory growth, MB`, value: (await residentMegabytes()) - before, most: 50 },
    ];
  },

  async heldOnce() {
    const { raw } = await withStarter();
    const kernel = asBytes(join(folder, "medium.bsp"));
    const before = await residentMegabytes();
    raw.furnsh(kernel);
    for (let second = 0; second < MEDIUM_RECORDS; second += 50) checkSecond(raw, second);
    const copies = ((await residentMegabytes()) - before) / (kernel.bytes.length / MEGABYTE);
    return [{ label: "A 200 MB SPK given as bytes: copies held", value: copies, most: 1.2 }];
  },

  async many() {
    const figures: Figure[] = [];
    for (const [extension, kind] of Object.entries({ bsp: "SPKs", tk: "text kernels" })) {
      const paths = Array.from({ length: KERNEL_COUNT }, (_, index) => join(folder, `${index}.${extension}`));
      const kernels = backend === "wasm" ? paths.map(asBytes) : paths;
      const timeFor = async (count: number) => {
        const { raw, dispose } = await withStarter();
        const milliseconds = cpuMilliseconds(() => {
          kernels.slice(0, count).forEach((kernel) => raw.furnsh(kernel));
          if (extension === "bsp") checkSecond(raw, 200 * count - 1);
        });
        dispose();
        return milliseconds;
      };
      const [quarter, whole] = [[], []] as number[][];
      for (let round = 0; round < 5; round++) {
        quarter.push(await timeFor(KERNEL_COUNT / 4));
        whole.push(await timeFor(KERNEL_COUNT));
      }
      const value = Math.min(...whole) / Math.min(...quarter) / 4;
      figures.push({ label: `1,000 ${kind}: time for each, over that of 250`, value, most: 1.5 });
    }
    return figures;
  },

  async calls() {
    const { raw, kit } = await withStarter();
    return growthOver("A million calls", 1000, (block) => {
      for (let index = 0; index < 250; index++) {
        const et = 5e8 + 250 * block + index;
        kit.utcToEt(raw.et2utc(et, "ISOC", 3));
        raw.spkezr("MOON", et, "IAU_EARTH", "LT+S", "EARTH");
        raw.pdpool("COUNTER", [et]);
      }
    });
  },

  async loads() {
    const { raw } = await create();
    return growthOver("1,000 loads and unloads of the starter set", 1000, (index) => {
      const kernels = STARTER.map(({ path, bytes }) => ({ path: `${index}/${path}`, bytes }));
      kernels.forEach((kernel) => raw.furnsh(kernel));
      raw.spkgps(301, 5e8, "J2000", 399);
      kernels.forEach(({ path }) => raw.unload(path));
    });
  },

  instances() {
    return growthOver("1,000 instances made, loaded and disposed", 1000, async (index) => {
      const { raw, dispose } = await withStarter();
      raw.spkgps(301, 5e8, "J2000", 399);
      dispose();
      // WebAssembly's memory is freed from the event loop.
      if (index % 10 === 0) await setImmediate();
    });
  },
};

console.log(JSON.stringify(await MEASUREMENTS[measurement]()));
