/** The lines that the runner and a player's process exchange. `python/player/__main__.py` is the other end. */
import { isRecord } from "./model.js";

/** Starts a player's reply. Any other output is something that the player printed. */
export const REPLY_MARK = "@reply ";

/** JSON, with `{ $number: "NaN" }` for the numbers that it lacks. */
export function encode(message: unknown): string {
  return JSON.stringify(message, (_, value: unknown) =>
    typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value,
  );
}

export function decode(line: string): unknown {
  return JSON.parse(line, (_, value: unknown) =>
    isRecord(value) && "$number" in value ? Number(value.$number) : value,
  );
}
