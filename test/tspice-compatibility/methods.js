// The methods that the program must use. types.test.js holds these lists to tspice's declarations.
import { readFileSync } from "node:fs";

export const RAW_METHODS = readFileSync(new URL("../../parity/routines/tspice.txt", import.meta.url), "utf8")
  .trim()
  .split(/\s+/);

export const KIT_METHODS = [
  "loadKernel",
  "unloadKernel",
  "kclear",
  "toolkitVersion",
  "utcToEt",
  "etToUtc",
  "frameTransform",
  "getState",
];
