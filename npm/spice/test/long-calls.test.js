// Searches and downloads, whose progress and cancellation must cross from wherever they run.
import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { Worker } from "node:worker_threads";
import { planets, starterKernelFiles } from "@caraway/kernels";
import { kernels, spiceClients } from "@caraway/spice";
import { sendFile, serve } from "../../../test/support/loopback.js";

const starter = spiceClients.withKernels(kernels.starter());
const PERIGEES = { quantity: "distance", target: "MOON", observer: "EARTH", relation: "LOCMIN" };
const IN_2024 = { from: new Date("2024-01-01T00:00:00Z"), to: "2025-01-01T00:00:00Z" };
const LONG_SEARCH = { ...PERIGEES, from: 0, to: 1e9, step: 60 };

const [ephemeris] = starterKernelFiles([planets]);
const server = await serve((path, response) => {
  if (path === "/planets.bsp") return sendFile(response, ephemeris);
  server.onStall(response);
});
after(server.close);

for (const [build, backend] of [
  ["toAsync", "wasm"],
  ["toWebWorker", "wasm"],
  ["toWebWorker", "node"],
  ["toWorkerPool", "node"],
]) {
  describe(`${build} on ${backend}, with a cache`, async () => {
    const { spice, dispose } = await starter.caching()[build]({ backend });
    after(dispose);
    const { kit } = spice;

    test("a search reports its progress, each time it is asked", async () => {
      for (const fractions of [[], []]) {
        const onProgress = (fraction) => fractions.push(fraction);
        assert.equal((await kit.findEvents({ ...PERIGEES, ...IN_2024, onProgress })).length, 13);
        assert.deepEqual(
          fractions,
          fractions.toSorted((a, b) => a - b),
        );
        assert.equal(fractions.at(-1), 1);
      }
    });

    test("an abort, or a listener that throws, ends a search with that reason", async () => {
      const controller = new AbortController();
      const reason = new Error("enough");
      const control = { signal: controller.signal, onProgress: () => controller.abort(reason) };
      const isReason = (error) => error === reason;
      await assert.rejects(kit.findEvents({ ...LONG_SEARCH, ...control }), isReason);
      await assert.rejects(kit.findEvents({ ...LONG_SEARCH, signal: controller.signal }), isReason);
      const onProgress = () => controller.signal.throwIfAborted();
      await assert.rejects(kit.findEvents({ ...LONG_SEARCH, onProgress }), isReason);
      assert.equal((await kit.findEvents({ ...PERIGEES, ...IN_2024 })).length, 13);
    });

    test("an excerpt comes from a URL, with progress", async () => {
      const selection = { bodies: ["MOON"], ...IN_2024 };
      const reports = [];
      const url = new URL("/planets.bsp", server.origin);
      const bytes = await kit.excerptUrl({ url, ...selection, onProgress: (report) => reports.push(report) });
      const { segments } = await kit.describeKernel({ path: "moon.bsp", bytes });
      assert.deepEqual(segments.map(({ id }) => id).sort(), [3, 301]);
      assert.ok(reports.length > 0);
    });

    test("an abort hangs up on the server", async () => {
      const controller = new AbortController();
      const hungUp = new Promise((resolve) => {
        server.onStall = (response) => {
          response.on("close", resolve);
          controller.abort();
        };
      });
      const excerpt = kit.excerptUrl({ url: `${server.origin}/stalls.bsp`, signal: controller.signal });
      await assert.rejects(excerpt, { name: "AbortError" });
      await hungUp;
    });
  });
}

for (const [cause, control] of [
  ["an abort", (controller) => ({ signal: controller.signal, onProgress: () => controller.abort() })],
  ["a listener that throws", () => ({ onProgress: assert.fail })],
]) {
  test(`${cause} stops the work in the worker, not just the wait for it`, async (t) => {
    const worker = new Worker(new URL("../../../test/support/own-worker.js", import.meta.url));
    const { spice, dispose } = await starter.toWebWorker({ worker: () => worker, backend: "node" });
    t.after(dispose);
    const replies = [];
    worker.on("message", ({ type }) => replies.push(type));
    await assert.rejects(spice.kit.findEvents({ ...LONG_SEARCH, ...control(new AbortController()) }));
    await spice.kit.toolkitVersion();
    assert.equal(
      replies.find((type) => type !== "event"),
      "error",
    );
  });
}
