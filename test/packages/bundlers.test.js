// One app, built from the tarballs in each way that users do, and run in Chromium.
import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { after, describe, test } from "node:test";
import { promisify } from "node:util";
import * as vite from "vite";
import webpack from "webpack";
import { sendFile, serve, staticFiles } from "../support/loopback.js";
import { assertMarsPosition } from "../support/mars-2030.js";
import { launchChromium, openPage, viteSettings } from "./support/browser.js";
import { packTarballs, projectWith } from "./support/project.js";

// The native package is installed too, so that a bundler could reach the addon if it were led to.
const project = projectWith(packTarballs(), "test/packages/app");
const browser = await launchChromium();
after(() => browser.close());

async function visit(t, url) {
  const { page, complaints } = await openPage(browser, url);
  t.after(() => page.close());
  await page.waitForFunction(() => globalThis.checks);
  const check = (...call) => page.evaluate(([name, ...args]) => globalThis.checks[name](...args), call);
  return { check, complaints };
}

function assertMainJob({ position, lastOfBatch, failure }) {
  assertMarsPosition(position);
  assertMarsPosition(lastOfBatch);
  assert.deepEqual([failure.isSpiceError, failure.spiceShort], [true, "SPICE(IDCODENOTFOUND)"]);
}

async function assertAppWorks(t, url, { isBundled = true } = {}) {
  const { check, complaints } = await visit(t, url);
  for (const place of ["mainThread", "worker", "pool", ...(isBundled ? ["ownWorker"] : [])]) {
    await t.test(place, async () => assertMainJob(await check(place)));
  }
  if (isBundled) {
    assert.match((await check("failure", "mainThread", { backend: "node" })).message, /needs Node/);
    assert.equal((await check("terminated")).code, "closed");
    assert.deepEqual(await check("aborted"), ["AbortError", "error"]);
  }
  assert.deepEqual(complaints, []);
}

async function assertBundleWorks(t, folder, base) {
  const files = readdirSync(folder, { recursive: true });
  assert.equal(files.filter((file) => file.endsWith(".wasm")).length, 1);
  assert.ok(!files.some((file) => file.endsWith(".node")));
  for (const script of files.filter((file) => file.endsWith(".js"))) {
    const found = readFileSync(join(folder, script), "utf8").match(/dlopen|CARAWAY_BINDING_PATH/);
    assert.equal(found?.[0], undefined, `${script} holds the native loader`);
  }
  const server = await serve(staticFiles(folder, base));
  t.after(server.close);
  await assertAppWorks(t, server.origin + base);
}

test("Vite's development server", async (t) => {
  const complaints = [];
  const server = await (await vite.createServer(viteSettings(project, complaints))).listen();
  t.after(() => server.close());
  await assertAppWorks(t, server.resolvedUrls.local[0]);
  assert.deepEqual(complaints, []);
});

for (const [base, servedAt] of [
  ["/", "/"],
  ["/team/app/", "/team/app/"],
  ["./", "/any/where/"],
]) {
  test(`Vite's build with the base ${base}`, async (t) => {
    const complaints = [];
    // The development server leaves this set, and it would make the build a development one.
    process.env.NODE_ENV = "production";
    await vite.build({ ...viteSettings(project, complaints), base });
    assert.deepEqual(complaints, []);
    await assertBundleWorks(t, join(project, "dist"), servedAt);
  });
}

for (const mode of ["development", "production"]) {
  test(`webpack, for ${mode}`, async (t) => {
    const path = join(project, `webpack-${mode}`);
    const stats = await promisify(webpack)({ mode, context: project, entry: "./main.js", output: { path } });
    const { errors, warnings, assets } = stats.toJson({
      all: false,
      errors: true,
      warnings: true,
      assets: true,
      performance: true,
    });
    // For production, webpack lists every asset over 244 KiB, and no package can stop it.
    const others = [...errors, ...warnings].filter(({ message }) => !message.startsWith("asset size limit"));
    assert.deepEqual(others, []);
    const large = assets.filter(({ isOverSizeLimit }) => isOverSizeLimit).map(({ name }) => extname(name));
    assert.deepEqual(large.sort(), mode === "production" ? [".bsp", ".wasm"] : []);
    cpSync(join(project, "index.html"), join(path, "index.html"));
    await assertBundleWorks(t, path, "/team/app/");
  });
}

describe("a plain page with an import map", async () => {
  const module = join(project, "node_modules/@caraway/backend-wasm/dist/caraway.wasm");
  const site = staticFiles(project, "/site/");
  const server = await serve((path, response) => {
    if (path === "/site/moved/engine.wasm") return sendFile(response, module);
    if (path === "/site/moved/engine.txt") return sendFile(response, module, "text/plain");
    return site(path, response);
  });
  after(server.close);
  const url = `${server.origin}/site/import-map.html`;

  test("works", (t) => assertAppWorks(t, url, { isBundled: false }));

  for (const place of ["mainThread", "worker"]) {
    test(`${place}: a moved module loads through wasmUrl, whatever its MIME type`, async (t) => {
      const { check, complaints } = await visit(t, url);
      for (const wasmUrl of ["moved/engine.wasm", "moved/engine.txt"]) {
        server.requests.length = 0;
        assertMainJob(await check(place, { wasmUrl }));
        assert.deepEqual(
          server.requests.filter((path) => /\.(wasm|txt)$/.test(path)),
          [`/site/${wasmUrl}`],
        );
      }
      assert.deepEqual(complaints, []);
      const { message } = await check("failure", place, { wasmUrl: "gone.wasm" });
      assert.ok(message.includes(`${server.origin}/site/gone.wasm`) && message.includes("404"), message);
    });
  }

  test("a worker takes a URL that is relative to the page", async (t) => {
    const { check } = await visit(t, url);
    assertMainJob(await check("excerpt", "node_modules/@caraway/kernels/dist/data/planets-2000-2050.bsp"));
  });

  test("a kernel on a server without CORS headers fails with the likely cause", async (t) => {
    const other = await serve((_, response) => response.end("KPL/LSK"));
    t.after(other.close);
    const { check } = await visit(t, url);
    const { name, message } = await check("download", `${other.origin}/a.tls`);
    assert.equal(name, "KernelDownloadError");
    assert.match(message, /a\.tls.*Access-Control-Allow-Origin/);
  });
});
