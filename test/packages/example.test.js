// The solar system example, installed from the tarballs and used in Chromium as a visitor would.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, describe, test } from "node:test";
import { createSpice, kernels, loadKernelPack } from "@caraway/spice";
import * as vite from "vite";
import { serve, staticFiles } from "../support/loopback.js";
import { ET_2030 } from "../support/mars-2030.js";
import { launchChromium, openPage, viteSettings } from "./support/browser.js";
import { packPortableTarballs, projectWith } from "./support/project.js";

const project = projectWith(packPortableTarballs(), "examples/solar-system");
const browser = await launchChromium();
after(() => browser.close());

/** Opens the page and slides to the start of 2030. The distances in these tests are SpiceyPy's for then. */
async function openAt2030(url) {
  const opened = await openPage(browser, url);
  await opened.page.locator("body:not([data-state=loading])").waitFor();
  assert.equal(await opened.page.textContent("#status"), "");
  await opened.page.locator("#time").evaluate((slider, et) => {
    slider.valueAsNumber = et;
    slider.dispatchEvent(new Event("input"));
  }, ET_2030);
  await opened.page.locator("#readout", { hasText: "311,256,829 km" }).waitFor();
  return opened;
}

function drop(page, name, bytes) {
  return page.locator("#drop-zone").evaluate(
    (zone, [name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, [...bytes]],
  );
}

const pictureOf = (page, id) => page.locator(id).evaluate((canvas) => canvas.toDataURL());

describe("built for a sub-path", async () => {
  const warnings = [];
  await vite.build({ ...viteSettings(project, warnings), base: "/orrery/" });
  const server = await serve(staticFiles(join(project, "dist"), "/orrery/"));
  after(server.close);
  const { page, complaints } = await openAt2030(`${server.origin}/orrery/`);

  test("it shows the chosen date and every planet, computed in a worker", async () => {
    assert.equal(await page.textContent("#date"), "1 January 2030");
    assert.equal(await page.locator("#bodies tr").count(), 9);
    assert.equal(page.workers().length, 1);
  });

  test("choosing another pair changes the distance and its plot", async () => {
    const before = await pictureOf(page, "#plot");
    await page.selectOption("#target", { label: "Moon" });
    await page.locator("#readout", { hasText: "364,522 km" }).waitFor();
    await page.waitForFunction((old) => document.getElementById("plot").toDataURL() !== old, before);
  });

  test("a dropped kernel shows its coverage", async () => {
    const spice = await createSpice({ backend: "wasm" });
    await loadKernelPack(spice, kernels.starter());
    const span = { from: "2031-03-01T12:00:00Z", to: "2031-04-05T12:00:00Z" };
    await drop(
      page,
      "mine.bsp",
      spice.kit.excerpt({ kernel: "planets-2000-2050.bsp", bodies: [4], ...span }),
    );
    const entry = page.locator("#kernels li", { hasText: "mine.bsp" });
    assert.match(await entry.textContent(), /SPK.*Mars Barycenter.*1 Mar 2031 to 5 Apr 2031/);
    await entry.getByRole("button").click();
    await page.locator("#date", { hasText: "March 2031" }).waitFor();
  });

  test("a file that is no kernel shows the error, with its name as text", async () => {
    await drop(page, "<b>page.bsp", Buffer.from("<!DOCTYPE html><html><body>Not found</body></html>"));
    assert.match(
      await page.locator("#kernels li", { hasText: "<b>page.bsp" }).textContent(),
      /not loaded.*HTML/,
    );
  });

  test("playing moves the planets", async () => {
    const before = await pictureOf(page, "#orrery");
    await page.click("#play");
    await page.locator("#date", { hasNotText: "March 2031" }).waitFor();
    await page.click("#play");
    assert.notEqual(await pictureOf(page, "#orrery"), before);
  });

  test("nothing was warned of", () => assert.deepEqual([...warnings, ...complaints], []));
});

test("under the development server", async (t) => {
  const warnings = [];
  const server = await (await vite.createServer(viteSettings(project, warnings))).listen();
  t.after(() => server.close());
  const { page, complaints } = await openAt2030(server.resolvedUrls.local[0]);
  assert.deepEqual([...warnings, ...complaints], []);
  await page.close();
});
