/** Runs the build steps that are named as arguments, or all of them. */
import { main, ScriptError } from "../support/commands.js";
import { buildAddon, generate } from "./native.js";
import { buildPackages } from "./packages.js";
import { buildModule } from "./wasm.js";

const STEPS = new Map([
  ["generate", generate],
  ["addon", buildAddon],
  ["module", buildModule],
  ["packages", buildPackages],
]);

await main(() => {
  const names = process.argv.slice(2);
  for (const name of names.length > 0 ? names : STEPS.keys()) {
    const step = STEPS.get(name);
    if (!step)
      throw new ScriptError(`There is no step "${name}"; the steps are ${[...STEPS.keys()].join(", ")}.`);
    step();
  }
});
