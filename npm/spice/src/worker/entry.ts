/** The script of the default worker. */

import { serveSpice } from "./serve-spice.js";

serveSpice();
