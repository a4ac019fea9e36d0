/** Packs what was last built: the packages named as arguments, or all that this machine can make. */
import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { main, ROOT } from "../support/commands.js";
import { PORTABLE_PACKAGES } from "../support/manifests.js";
import { nativePackagesForThisMachine, pack } from "./tarball.js";

await main(() => {
  const { values, positionals } = parseArgs({ options: { out: { type: "string" } }, allowPositionals: true });
  const destination = values.out === undefined ? join(ROOT, "dist") : resolve(values.out);
  // Tarballs of an older version would be installed along with these by `npm install dist/*.tgz`.
  if (values.out === undefined) rmSync(destination, { recursive: true, force: true });
  mkdirSync(destination, { recursive: true });
  const names =
    positionals.length > 0 ? positionals : [...PORTABLE_PACKAGES, ...nativePackagesForThisMachine()];
  for (const name of names) pack(name, destination);
});
