/** Refreshes the measured parts of docs/performance.md. */
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { benchFile } from "../contender.js";

/** Replaces what stands between `<!-- bench:NAME -->` and `<!-- /bench -->` for each name. */
export async function writePage(parts: Record<string, string>, svg: string): Promise<void> {
  const path = benchFile("../docs/performance.md");
  let page = readFileSync(path, "utf8");
  for (const [name, content] of Object.entries(parts)) {
    const place = new RegExp(`<!-- bench:${name} -->.*?<!-- /bench -->`, "s");
    if (!place.test(page)) throw new Error(`${path} has no place marked bench:${name}`);
    page = page.replace(place, () => `<!-- bench:${name} -->\n\n${content}\n\n<!-- /bench -->`);
  }
  writeFileSync(path, await format(page, { ...(await resolveConfig(path)), parser: "markdown" }));
  writeFileSync(benchFile("../docs/performance.svg"), svg);
}
