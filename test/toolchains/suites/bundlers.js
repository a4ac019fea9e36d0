// Parcel and webpack, which copy assets, and esbuild and Rollup, which by themselves do not.
import assert from "node:assert/strict";
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { build } from "esbuild";
import webpack from "webpack";
import { run } from "../../packages/support/project.js";
import { assertAnswers, assertErrorsName, IN_NODE, ON_WASM } from "../support/outcomes.js";
import { assertPageWorks, host, visit } from "../support/pages.js";
import { runOther, toolOf } from "../support/programs.js";
import { EDITIONS, emptyFolder, withEmbedded } from "../support/project.js";

/** Each bundles `script` of the folder `cwd` as `out/page.js`. */
const WITHOUT_ASSETS = {
  esbuild: (cwd, script, out) => esbuild(cwd, script, out, {}),
  "esbuild, split into ES modules": (cwd, script, out) =>
    esbuild(cwd, script, out, { format: "esm", splitting: true }),
  Rollup: (cwd, script, out) => rollup(cwd, script, out, "--failAfterWarnings"),
};

function rollup(cwd, script, out, ...more) {
  const plugin = toolOf("others", "@rollup/plugin-node-resolve/dist/es/index.js");
  const options = ["--plugin", `${plugin}={browser:true}`, "--entryFileNames", "page.js"];
  runOther(cwd, "rollup", [script, "--dir", out, ...options, ...more]);
}

async function esbuild(cwd, script, outdir, options) {
  const settings = {
    absWorkingDir: cwd,
    entryPoints: { page: script },
    bundle: true,
    outdir,
    logLevel: "silent",
  };
  assert.deepEqual((await build({ ...settings, ...options })).warnings, []);
}

for (const edition of EDITIONS) {
  const { name, entry, folder } = edition;
  const remedy = `import "${entry}/embedded"`;

  test(`Parcel: ${name}`, async (t) => {
    const out = emptyFolder();
    runOther(folder, "parcel", ["build", "index.html", "--dist-dir", out, "--no-autoinstall", "--no-cache"]);
    for (const module of readdirSync(out).filter((file) => file.endsWith(".wasm")))
      assert.equal(module.startsWith("caraway-core"), name === "core", module);
    await assertPageWorks(t, out);
  });

  test(`webpack: ${name}`, async (t) => {
    const output = { path: emptyFolder(), filename: "page.js" };
    const stats = await promisify(webpack)({
      mode: "production",
      context: folder,
      entry: "./page.js",
      output,
      performance: false,
    });
    assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString("errors-warnings"));
    cpSync(join(folder, "index.html"), join(output.path, "index.html"));
    await assertPageWorks(t, output.path);
  });

  test(`Rollup with its plugin for assets: ${name}`, async (t) => {
    const out = emptyFolder();
    // Rollup's command takes only a default export.
    const plugin = join(folder, "assets-plugin.js");
    const installed = toolOf("others", "@web/rollup-plugin-import-meta-assets/index.mjs");
    writeFileSync(plugin, `export { importMetaAssets as default } from ${JSON.stringify(installed)};`);
    rollup(folder, "page.js", out, "--plugin", plugin);
    cpSync(join(folder, "index.html"), join(out, "index.html"));
    await assertPageWorks(t, out);
  });

  for (const [tool, bundle] of Object.entries(WITHOUT_ASSETS)) {
    async function siteOf(script) {
      const out = emptyFolder();
      await bundle(folder, script, out);
      cpSync(join(folder, "index.html"), join(out, "index.html"));
      return out;
    }

    test(`${tool}: ${name} imports, and names what it lacks`, async (t) => {
      const site = await siteOf("page.js");
      cpSync(
        join(folder, "../node_modules/@caraway/backend-wasm/dist", edition.module),
        join(site, "moved.wasm"),
      );
      const { call } = await visit(t, `${(await host(t, site)).origin}/`);
      assertErrorsName(await call("job", ON_WASM), remedy);
      assertErrorsName(
        await call("job", ["thread"], { wasmUrl: "moved.wasm" }),
        "leap-seconds.tls",
        `${entry}/embedded`,
      );
    });

    test(`${tool}: ${name} works with the one import`, async (t) => {
      const requests = await assertPageWorks(t, await siteOf(withEmbedded(edition, "page.js")));
      assert.deepEqual(
        requests.filter((path) => !/(\/|\.js|\.ico)$/.test(path)),
        [],
      );
    });
  }

  for (const [format, extension] of [
    ["cjs", "cjs"],
    ["esm", "mjs"],
  ]) {
    async function runBundle(script, out, places) {
      await esbuild(folder, script, out, {
        platform: "node",
        format,
        outExtension: { ".js": `.${extension}` },
      });
      return JSON.parse(run(out, process.execPath, [`page.${extension}`, ...places]));
    }

    test(`esbuild for Node, as ${format}: ${name} works beside node_modules`, async () => {
      assertAnswers(await runBundle("program.js", join(folder, "out"), IN_NODE), IN_NODE);
    });

    test(`esbuild for Node, as ${format}: ${name} works as a lone file with the one import`, async () => {
      assertErrorsName(await runBundle("program.js", emptyFolder(), ON_WASM), remedy);
      assertAnswers(await runBundle(withEmbedded(edition, "program.js"), emptyFolder(), ON_WASM), ON_WASM);
    });
  }
}
