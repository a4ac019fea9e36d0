// Past a limit, or out of memory, a call is refused and the instance still works.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { describeOnBackends, STARTER } from "./support/backends.js";
import { assertMarsPosition } from "./support/mars-2030.js";
import { inMemory, scratchFolder } from "./support/scratch.js";

const CAP_KIB = 600 * 1024;
const PROGRAM = fileURLToPath(new URL("./support/greedy-program.js", import.meta.url));

const REFUSALS = {
  "text kernel": /over the limit of 67108864/,
  "values in a kernel": /limit for one kernel is 1000000 values/,
  "members of a meta-kernel": /lists 5301 kernels; the limit is 5300/,
  cell: /16,?777,?216/,
  window: /8,?388,?608/,
  "cell of strings": /134,?217,?728|128 MiB/,
  batch: /10,?000,?000/,
  "search steps": /TOOMANYSTEPS/,
  "search workspace": /WORKSPACETOOLARGE/,
  "memory for a batch": /memory|allocation/i,
  "memory for cells": /memory/i,
};

describeOnBackends(
  "under a cap on memory",
  ({ options }) => {
    const skip = process.platform !== "linux" && "only Linux caps mapped memory with ulimit -d";
    test("each excess is refused by name", { skip }, (t) => {
      const hugeText = scratchFolder(t).write("huge.tk", "KPL/FK\n\\begindata\n");
      truncateSync(hugeText, 2 ** 31);
      const task = JSON.stringify({ options, kernels: STARTER, hugeText });
      const command = ["-c", `ulimit -d ${CAP_KIB} && exec "$@"`, "sh", process.execPath, PROGRAM, task];
      const { messages, position } = JSON.parse(execFileSync("sh", command, { encoding: "utf8" }));
      for (const [name, refusal] of Object.entries(REFUSALS)) assert.match(messages[name], refusal, name);
      assertMarsPosition(position);
    });
  },
  ["native", "cspice"],
);

describeOnBackends("the number of loaded kernels", ({ open }) => {
  test("has SPICE's limit, and unloading makes room", async (t) => {
    const { raw } = await open(t, []);
    raw.mountFile(inMemory("blank.tk", "\\begindata\n"));
    raw.furnsh(inMemory("many.tm", `\\begindata\n${"KERNELS_TO_LOAD += 'blank.tk'\n".repeat(5299)}`));
    assert.throws(() => raw.furnsh("blank.tk"), /limit of 5300 kernels/);
    raw.unload("blank.tk");
    raw.furnsh("blank.tk");
    assert.equal(raw.ktotal(), 5300);
  });
});
