/** Cross-compiles one platform's addon and `caraway` command. */
import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ROOT, run } from "../support/commands.js";
import { CROSS_FOLDER, GLIBC_FLOOR, MACOS_FLOOR, type Platform } from "./platforms.js";
import { compileForWindows, macosStubs, requireToolchain } from "./toolchain.js";

export interface Binaries {
  addon: string;
  command: string;
}

const FILE_NAMES: Record<Platform["system"], Binaries> = {
  linux: { addon: "libcaraway_backend_native.so", command: "caraway" },
  darwin: { addon: "libcaraway_backend_native.dylib", command: "caraway" },
  win32: { addon: "caraway_backend_native.dll", command: "caraway.exe" },
};

/** Where a platform's build leaves its files. */
export function binariesOf({ system, rustTarget }: Platform): Binaries {
  const folder = join(CROSS_FOLDER, "build", rustTarget, "release");
  return { addon: join(folder, FILE_NAMES[system].addon), command: join(folder, FILE_NAMES[system].command) };
}

function windowsMaths(): string {
  const object = join(realpathSync(CROSS_FOLDER), "windows-maths.o");
  compileForWindows("-c", "-fno-builtin", join(ROOT, "scripts/platforms/windows-maths.c"), "-o", object);
  return object;
}

function rustFlags({ rustTarget, system }: Platform): string[] {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  // A panic's message must not give away the builder's folders.
  const flags = [cargoHome, ROOT, realpathSync(CROSS_FOLDER)].map(
    (folder) => `--remap-path-prefix=${folder}=`,
  );
  // A library must share the C library of the process that loads it.
  if (rustTarget.endsWith("-musl")) flags.push("-Ctarget-feature=-crt-static");
  if (system === "darwin") {
    const linker = join(ROOT, "scripts/platforms/link-darwin.sh");
    flags.push(`-Clinker=${linker}`, "-Clinker-flavor=ld64.lld", `-Lnative=${macosStubs()}`);
  }
  if (system === "win32") flags.push(`-Clink-arg=${windowsMaths()}`);
  return flags;
}

/** napi's build script asks for Node's library on Windows, though the addon finds Node's functions as it loads. */
function emptyNodeLibrary(): string {
  const folder = join(realpathSync(CROSS_FOLDER), "libnode");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "libnode.dll"), "");
  writeFileSync(join(folder, "libnode.a"), "!<arch>\n");
  return folder;
}

export function crossBuild(platform: Platform): Binaries {
  const { rustTarget } = platform;
  const { cargo, parameters, variables } = requireToolchain(rustTarget);
  const target = rustTarget.endsWith("linux-gnu") ? `${rustTarget}.${GLIBC_FLOOR}` : rustTarget;
  // Built together, the two share one compilation of rsspice.
  const packages = ["--package", "caraway-backend-native", "--package", "caraway-cli"];
  const place = ["--target", target, "--target-dir", join(realpathSync(CROSS_FOLDER), "build")];
  run(cargo, ["zigbuild", "--release", "--locked", ...packages, ...place, ...parameters], {
    ...variables,
    CARGO_ENCODED_RUSTFLAGS: rustFlags(platform).join("\x1f"),
    CARGO_PROFILE_RELEASE_STRIP: "symbols",
    LIBNODE_PATH: emptyNodeLibrary(),
    MACOSX_DEPLOYMENT_TARGET: MACOS_FLOOR,
  });
  return binariesOf(platform);
}
