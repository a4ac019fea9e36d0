// Real Chromium, and the servers that Vite gives it pages from.
import assert from "node:assert/strict";
import { chromium } from "playwright-core";
import { createLogger } from "vite";
import { ROOT, run } from "./project.js";

export function launchChromium() {
  const executablePath = run(ROOT, "sh", ["-c", "command -v chromium"]).trim();
  // No name resolves, so neither a page nor the browser itself can reach past this machine.
  return chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

/** Opens a page. `complaints` gathers its uncaught errors, and the console's errors and warnings. */
export async function openPage(browser, url, options) {
  const page = await browser.newPage(options);
  const complaints = [];
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) complaints.push(message.text());
  });
  assert.ok((await page.goto(url)).ok(), `${url} was not served`);
  return { page, complaints };
}

/** Vite's settings for a project that has no configuration. Its warnings and errors go to `complaints`. */
export function viteSettings(root, complaints) {
  // Vite also warns when its own plugins are slow, which says only that the machine is busy.
  const complain = (message) => message.includes("PLUGIN_TIMINGS") || complaints.push(message);
  const customLogger = { ...createLogger("silent"), warn: complain, warnOnce: complain, error: complain };
  return { root, configFile: false, logLevel: "warn", customLogger, server: { host: "127.0.0.1", port: 0 } };
}
