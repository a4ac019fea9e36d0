import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { leapSeconds, readStarterKernels, starterKernelFiles } from "@caraway/kernels";

const committed = (name) => readFileSync(new URL(`../../../crates/kernels/data/${name}`, import.meta.url));

test("the package serves the committed files, in load order", async () => {
  const kernels = await readStarterKernels();
  assert.deepEqual(
    kernels.map(({ path }) => path),
    ["leap-seconds.tls", "body-constants.tpc", "gravity.tpc", "planets-2000-2050.bsp"],
  );
  for (const { path, bytes } of kernels) assert.ok(committed(path).equals(bytes), path);
});

test("starterKernelFiles gives disk paths", () => {
  const [file] = starterKernelFiles([leapSeconds]);
  assert.deepEqual(readFileSync(file), committed("leap-seconds.tls"));
});
