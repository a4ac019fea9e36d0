/** What the runner needs to know from the catalog. No player's answer depends on it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PARITY_FOLDER } from "./locations.js";

export interface CatalogRoutine {
  name: string;
  domain: string;
  outputs: { name: string; type: string }[];
}

export interface Catalog {
  routines: CatalogRoutine[];
  omitted: { name: string }[];
}

const CATALOG_PATH = join(PARITY_FOLDER, "../npm/backend-contract/src/generated/catalog.json");
let catalog: Catalog | undefined;

/** What `npm run generate` last wrote. */
export function loadCatalog(): Catalog {
  return (catalog ??= JSON.parse(readFileSync(CATALOG_PATH, "utf8")) as Catalog);
}

/** Whether the whole result is a handle, whose number means nothing outside its instance. */
export function returnsBareHandle(name: string): boolean {
  const outputs = loadCatalog().routines.find((routine) => routine.name === name)?.outputs ?? [];
  return outputs.length === 1 && outputs[0].type === "handle";
}
