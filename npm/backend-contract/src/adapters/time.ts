/** Time routines whose JavaScript form differs from the catalog's. */
import { spiceError } from "../error.js";
import type { Base } from "../generated/time.js";
import type { TimeDefault } from "../generated/types.js";

/** Getting a default takes no value, and setting one gives none back. */
export interface Timdef {
  (action: "GET", item: TimeDefault | (string & {})): string;
  (action: "SET", item: TimeDefault | (string & {}), value: string): void;
}

export function timdef(base: Base["timdef"]): Timdef {
  return function (...given: [action: string, item: string, value?: string]): string | undefined {
    const [action, item, value] = given;
    const isSetting = typeof action === "string" && action.trim().toUpperCase() === "SET";
    if (!isSetting && given.length === 2) return base(action, item, "");
    if (isSetting && value === "")
      throw spiceError("timdef", "SPICE(EMPTYSTRING)", 'String "value" has length zero.');
    const current = base(...(given as Parameters<typeof base>));
    return isSetting ? undefined : current;
  } as Timdef;
}
