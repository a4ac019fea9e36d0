/** Publishes the tarballs in `dist/`, if all are there and at the version of the tag given as the argument. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { main, ROOT, runNpm, ScriptError } from "../support/commands.js";
import { manifestOf, NATIVE_PACKAGES, PORTABLE_PACKAGES } from "../support/manifests.js";
import { tarballName } from "./tarball.js";

await main(() => {
  const [tag, ...npmOptions] = process.argv.slice(2);
  // In this order, no package is ever on the registry without those it depends on.
  const tarballs = [...NATIVE_PACKAGES, ...PORTABLE_PACKAGES].map((name) => {
    const { version } = manifestOf(name);
    if (tag !== `v${version}`) throw new ScriptError(`The tag is ${tag}, but ${name} is at ${version}.`);
    return join(ROOT, "dist", tarballName(name));
  });
  const missing = tarballs.filter((tarball) => !existsSync(tarball));
  if (missing.length > 0) throw new ScriptError(`Nothing was published. Missing:\n${missing.join("\n")}`);
  const channel = tag.includes("-") ? "next" : "latest";
  for (const tarball of tarballs)
    runNpm(["publish", tarball, "--access=public", `--tag=${channel}`, ...npmOptions]);
});
