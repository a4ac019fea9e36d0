/** The empty builder for browsers. `../node.ts` has the one for Node. */

import { web } from "../worker/platform-web.js";
import { builderFor } from "./builder.js";

/** Sets up kernels and a cache, then makes an instance on this thread or in workers. */
export const spiceClients = /* @__PURE__ */ builderFor(web);
