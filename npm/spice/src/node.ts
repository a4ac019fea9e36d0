/** The package as Node loads it: the same, but that its workers are threads. Its types are those of `index.ts`. */

import { builderFor } from "./clients/builder.js";
import { threads } from "./worker/platform-node.js";

export * from "./index.js";

/** Takes the place of the export of the same name above. */
export const spiceClients = builderFor(threads(new URL("./worker/entry.js", import.meta.url)));
