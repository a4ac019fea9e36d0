/** Builds, checks and packs one platform's addon and command. */
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { thirdPartyNotices } from "../pack/notices.js";
import { pack, tarballName } from "../pack/tarball.js";
import { ROOT, run } from "../support/commands.js";
import { manifestOf } from "../support/manifests.js";
import { crossBuild } from "./build.js";
import { inspect } from "./inspect.js";
import { requireNeon } from "./neon.js";
import type { Platform } from "./platforms.js";

/** The addon's tarball and the command's archive, in a folder of packed files. */
export function archivesOf({ name }: Platform, folder: string): { addon: string; command: string } {
  return {
    addon: join(folder, tarballName(`native-${name}`)),
    command: join(folder, "command", `caraway-${manifestOf("spice").version}-${name}.tar.gz`),
  };
}

function packCommand(command: string, rustTarget: string, archive: string): void {
  const stage = mkdtempSync(join(tmpdir(), "caraway-command-"));
  try {
    for (const file of [command, join(ROOT, "LICENSE"), join(ROOT, "NOTICE")]) {
      copyFileSync(file, join(stage, basename(file)));
    }
    writeFileSync(join(stage, "THIRD-PARTY-NOTICES"), thirdPartyNotices("caraway-cli", rustTarget));
    mkdirSync(dirname(archive), { recursive: true });
    run("tar", [
      "-czf",
      archive,
      "--owner=0",
      "--group=0",
      "--numeric-owner",
      "-C",
      stage,
      ...readdirSync(stage),
    ]);
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

const megabytes = (file: string): string => `${(statSync(file).size / 1e6).toFixed(1)} MB`;

export function packPlatform(platform: Platform, destination: string): void {
  const { name, rustTarget } = platform;
  const binaries = crossBuild(platform);
  inspect(platform, binaries);
  if (rustTarget.startsWith("aarch64")) requireNeon(binaries.addon);
  const archives = archivesOf(platform, destination);
  mkdirSync(destination, { recursive: true });
  pack(`native-${name}`, destination, { path: binaries.addon, rustTarget });
  packCommand(binaries.command, rustTarget, archives.command);
  for (const kind of ["addon", "command"] as const) {
    console.log(
      `${name}: the ${kind} is ${megabytes(binaries[kind])}, and ${megabytes(archives[kind])} packed`,
    );
  }
}
