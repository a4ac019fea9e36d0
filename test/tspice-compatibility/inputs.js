// The kernels that the program loads. tspice cannot write a CK, so Caraway does.
import { copyFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { starterKernelFiles } from "@caraway/kernels";
import { createSpice } from "@caraway/spice";

const CLOCK = String.raw`KPL/SCLK
\begindata
SCLK_KERNEL_ID         = ( @2000-01-01 )
SCLK_DATA_TYPE_9       = ( 1 )
SCLK01_TIME_SYSTEM_9   = ( 2 )
SCLK01_N_FIELDS_9      = ( 2 )
SCLK01_MODULI_9        = ( 4294967296 256 )
SCLK01_OFFSETS_9       = ( 0 0 )
SCLK01_OUTPUT_DELIM_9  = ( 1 )
SCLK_PARTITION_START_9 = ( 0 )
SCLK_PARTITION_END_9   = ( 1.0E12 )
SCLK01_COEFFICIENTS_9  = ( 0 1000.5 1.000001 )
\begintext
`;

export async function writeInputs(folder) {
  for (const file of starterKernelFiles()) copyFileSync(file, join(folder, basename(file)));
  writeFileSync(join(folder, "clock.tsc"), CLOCK);

  const { raw } = await createSpice({ backend: "node" });
  const ticks = [10, 20, 35, 40, 60];
  const quaternions = ticks.flatMap((tick) => {
    const half = tick / 90;
    return [Math.cos(half), 0.6 * Math.sin(half), 0, 0.8 * Math.sin(half)];
  });
  const rates = ticks.flatMap((tick) => [0.01, tick / 1000, -0.03]);
  const handle = raw.ckopn(join(folder, "attitude.bc"), "test", 0);
  raw.ckw03(handle, 10, 60, -9000, "J2000", true, "turn", ticks, quaternions, rates, [10, 40]);
  raw.ckcls(handle);
}
