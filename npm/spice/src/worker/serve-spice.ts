/** Lets a worker or port of one's own answer `toWebWorker` clients. */

import { createSpice, type CreateSpiceOptions } from "../spice.js";
import type { WorkerLike } from "./endpoint.js";
import { serve } from "./server.js";

/**
 * Answers clients on `port`, giving each an instance of its own, until the returned function is called.
 * To serve a whole worker, `import "@caraway/spice/worker"` is enough.
 */
export function serveSpice(port: WorkerLike): () => void {
  return serve(port, (options) => createSpice(options as CreateSpiceOptions));
}
