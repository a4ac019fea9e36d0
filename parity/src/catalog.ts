/** What the runner needs to know from the catalog. No player's answer depends on it. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PARITY_FOLDER } from "./locations.js";

export interface CatalogRoutine {
  name: string;
  domain: string;
  outputs: { name: string; type: string }[];
}

let routines: CatalogRoutine[] | undefined;

export function catalogRoutines(): CatalogRoutine[] {
  const path = join(PARITY_FOLDER, "../npm/backend-contract/catalog.json");
  routines ??= existsSync(path)
    ? (JSON.parse(readFileSync(path, "utf8")) as { routines: CatalogRoutine[] }).routines
    : [];
  return routines;
}

/** Whether the whole result is a handle, whose number means nothing outside its instance. */
export function returnsBareHandle(name: string): boolean {
  const outputs = catalogRoutines().find((routine) => routine.name === name)?.outputs ?? [];
  return outputs.length === 1 && outputs[0].name === "handle";
}
