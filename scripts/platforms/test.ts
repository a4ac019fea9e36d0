/** Tests the packed addon and command of the platforms named as arguments, or of all that can run here. */
import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdirSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { generate } from "../build/native.js";
import { buildPackages } from "../build/packages.js";
import { nativePackagesForThisMachine } from "../pack/tarball.js";
import { main, ROOT, run, runAll, ScriptError } from "../support/commands.js";
import { requirePython } from "../support/system.js";
import { testCommand } from "./command.js";
import { archivesOf, packPlatform } from "./package.js";
import { IS_BUILD_MACHINE, type Platform, platformNamed, PLATFORMS } from "./platforms.js";
import { requireCspice, requireRuntime, type Runtime } from "./runtimes.js";
import { REPLAY, stage } from "./stage.js";

const PACKED = join(ROOT, "dist");
const REFERENCE = join(PACKED, "reference");
const TIME_LIMIT_MS = 60 * 60_000;

/** They start no process, so each can run under an emulator. */
const TESTS = [
  "platforms/states",
  "platforms/paths",
  "meta-kernels",
  "text-kernels",
  "survival",
  "handles",
  "finder",
].map((name) => `test/${name}.test.js`);

/** CSPICE's answers come from x86-64 Linux alone: its build for Apple silicon rounds otherwise. */
function record(): void {
  if (!IS_BUILD_MACHINE) throw new ScriptError("CSPICE's answers are recorded on x86-64 Linux.");
  requirePython();
  mkdirSync(REFERENCE, { recursive: true });
  run(process.execPath, [
    "--import",
    "tsx",
    "parity/src/recorded/record.ts",
    join(REFERENCE, "parity.jsonl"),
  ]);
  run(process.execPath, ["test/platforms/record-states.js", join(REFERENCE, "states.json")]);
}

/** Runs one of the platform's programs in the project. Shows and gives what it printed, and throws if it fails. */
function launch(variables: NodeJS.ProcessEnv, project: string, title: string, words: string[]): string {
  // Under Wine, Node cannot write to a pipe.
  const log = join(project, "output.txt");
  const output = openSync(log, "w");
  const [program, ...parameters] = words;
  const { status } = spawnSync(program, parameters, {
    cwd: project,
    env: { ...process.env, CARAWAY_BINDING_PATH: undefined, ...variables },
    stdio: ["ignore", output, output],
    timeout: TIME_LIMIT_MS,
  });
  closeSync(output);
  const printed = readFileSync(log, "utf8");
  console.log(`\n=== ${title}\n${printed}`);
  if (status !== 0) throw new ScriptError(`${title} failed.`);
  return printed;
}

function testPlatform(platform: Platform, { launcher, node, variables }: Runtime): void {
  const needed = [...Object.values(archivesOf(platform, PACKED)), REFERENCE];
  const missing = needed.filter((path) => !existsSync(path));
  if (missing.length > 0) throw new ScriptError(`Missing:\n${missing.join("\n")}`);
  const project = stage(platform, PACKED, TESTS);
  const cspice = requireCspice(platform);
  const backends = {
    CARAWAY_TEST_BACKENDS: cspice ? "native,cspice" : "native",
    CARAWAY_TEST_CSPICE: cspice,
  };

  const step = (title: string, words: string[]): string =>
    launch({ ...variables, ...backends }, project, `${platform.name}: ${title}`, words);
  const command = join(project, "command", platform.system === "win32" ? "caraway.exe" : "caraway");
  runAll([
    ...TESTS.map((test) => () => step(test, [...node, "--test-reporter=spec", test])),
    () => step("the parity suite", [...node, REPLAY, "reference/parity.jsonl"]),
    () =>
      testCommand(platform, project, (words) =>
        step(`caraway ${words[0]}`, [...launcher, command, ...words]),
      ),
  ]);
}

await main(() => {
  const flag = { type: "boolean" } as const;
  const { values, positionals } = parseArgs({
    options: { packed: flag, record: flag },
    allowPositionals: true,
  });
  const named = positionals.map(platformNamed);
  generate();
  buildPackages();
  if (!values.packed) record();
  if (values.record) return;

  const own = nativePackagesForThisMachine()[0]?.replace("native-", "");
  const steps = (named.length > 0 ? named : PLATFORMS).map((platform) => () => {
    const runtime = requireRuntime(platform, own);
    const refusal = `${platform.name} cannot be run on this machine.`;
    if (!runtime && named.length > 0) throw new ScriptError(refusal);
    if (!runtime) return console.log(refusal);
    if (!values.packed) packPlatform(platform, PACKED);
    testPlatform(platform, runtime);
  });
  runAll(steps);
});
