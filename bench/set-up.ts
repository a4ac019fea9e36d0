/** Builds Caraway and installs the peers. */
import { runTool } from "../scripts/support/commands.js";
import { requirePython } from "../scripts/support/system.js";
import type { Options } from "./options.js";

export function setUp({ build, settings }: Options): void {
  const binaries = settings.backends.map((backend) => (backend === "node" ? "addon" : "module"));
  if (build) runTool("tsx/dist/cli.mjs", ["scripts/build/main.ts", "generate", ...binaries, "packages"]);
  requirePython("bench/python/requirements.txt");
}
