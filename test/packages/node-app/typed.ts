// Compiled against the installed declarations, with none of Node's types.
import { createSpice, spiceClients, type SpiceAsync, type Spice } from "@caraway/spice";

async function leak(): Promise<[Spice, SpiceAsync]> {
  using direct = await createSpice({ backend: "wasm" });
  await using client = await spiceClients.caching().toWebWorker();
  const kernelCount: Promise<number> = client.spice.raw.ktotal("ALL");
  // @ts-expect-error An epoch is not text.
  await client.spice.raw.pxform("J2000", "J2000", `${await kernelCount}`).catch(() => {});
  return [direct, client.spice];
}

void leak().then(async (instances) => {
  for (const { kit } of instances) {
    try {
      await kit.toolkitVersion();
    } catch (error) {
      console.log(/disposed/.exec((error as Error).message)?.[0]);
    }
  }
});
