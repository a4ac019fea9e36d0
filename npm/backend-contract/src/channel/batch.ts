/** Sends one routine's arguments for many items, and reads its results as typed arrays. */
import { type BatchApi, batchTable } from "../generated/batch.js";
import { routineTable } from "../generated/index.js";
import type { RecordLayout } from "../types.js";
import { hasClass, isList, refusal } from "./arguments.js";
import type { Channel } from "./channel.js";
import { Operation } from "./protocol.js";
import type { Request } from "./request.js";

/** How a batch is run. No option changes any result. */
export interface BatchOptions {
  /** The most threads to use; by default, one for each core. WebAssembly always uses one. */
  threads?: number | undefined;
}

/** An input's method of {@link Request}, with `?` if optional, and its numbers per item (0 if it cannot vary). */
type Input = readonly [method: string, width: number, layout?: RecordLayout];
/** An output's name, and its doubles per item (0 for integers and flags). */
type Output = readonly [name: string, doubles: number];

/** A routine's number, inputs and outputs. */
export type BatchSignature = readonly [number, readonly Input[], readonly Output[]];

/** The most items in one batch. */
const MAX_BATCH_ITEMS = 10_000_000;

/** From this many items on, results are written in place instead of being copied out. */
const LEAST_ITEMS_IN_PLACE = 512;

/** The routines that can be batched. */
export const batchNames = /* @__PURE__ */ Object.keys(batchTable) as readonly (keyof BatchApi)[];

/** For each input, how many entries of a list make one item; 0 if it is the same for all items. */
export function batchWidths(name: keyof BatchApi): number[] {
  return batchTable[name][1].map(([, width, layout]) => (layout && width > 0 ? 1 : width));
}

/** Runs a batch. `values` are the routine's arguments, then any options. Errors call it `label`. */
export function runBatch(
  channel: Channel,
  name: keyof BatchApi,
  values: unknown[],
  label = `batch.${name}`,
): unknown {
  const [routine, inputs, outputs] = batchTable[name];
  if (values.length > inputs.length + 1) {
    const message = `${label} failed: expected ${inputs.length} arguments and options, got ${values.length}`;
    throw Object.assign(new TypeError(message), { operation: label });
  }
  const threads = threadsOf(label, values[inputs.length]);
  const count = itemCount(inputs, values);
  const inPlace = channel.canLend && count >= LEAST_ITEMS_IN_PLACE && count <= MAX_BATCH_ITEMS;
  const rooms = outputs.map(([, doubles]) =>
    inPlace && doubles > 0 ? new Float64Array(count * doubles) : undefined,
  );

  const request = channel.beginOperation(Operation.Batch, label, routineTable[routine][2]);
  inputs.forEach((input, index) => write(request, input, values[index]));
  request.int(routine).int(threads).text(label);
  for (const room of rooms) if (room) request.attach({ room });
  const reply = channel.send();

  const results = outputs.map(([output], index) => [output, reply.typedArray() ?? rooms[index]] as const);
  return results.length === 1 ? results[0][1] : Object.fromEntries(results);
}

/** The limit on threads, or 0 for none. */
function threadsOf(label: string, options: unknown): number {
  if (options === undefined) return 0;
  if (typeof options !== "object" || options === null || isList(options)) {
    throw refusal(label, "the argument after the routine's own", "{ threads }", options);
  }
  const { threads } = options as BatchOptions;
  if (threads === undefined) return 0;
  if (Number.isInteger(threads) && threads >= 1) return Math.min(threads, 2 ** 16);
  const { message } = refusal(label, "`threads`", "a whole number, 1 or more", threads);
  throw Object.assign(typeof threads === "number" ? new RangeError(message) : new TypeError(message), {
    operation: label,
  });
}

/** How many items there are, if the arguments agree. The Rust side checks that they do. */
function itemCount(inputs: readonly Input[], values: unknown[]): number {
  for (const [index, [method, width, layout]] of inputs.entries()) {
    const value = values[index];
    if (width === 0 || !isList(value)) continue;
    const count = layout ? value.length : Math.floor(value.length / width);
    if (count !== 1 || !(layout || /s\??$/.test(method))) return count;
  }
  return 1;
}

function write(request: Request, [signature, width, layout]: Input, value: unknown): void {
  if (signature.endsWith("?") && (value === undefined || value === null)) {
    request.optional(value, () => request);
    return;
  }
  const once = signature.replace("?", "");
  const isEach = width > 0 && isList(value);
  const method = isEach && !once.endsWith("s") ? `${once}s` : once;
  request.itemWidth = layout && isEach ? 1 : width;
  // The Rust side refuses numbers that are not finite, so that the first failing item is the one named.
  if (isEach && method === "floats") request.unchecked(doubles(request, value));
  else
    (request[method as "records"] as (value: unknown, layout?: RecordLayout) => void).call(
      request,
      value,
      layout,
    );
}

function doubles(request: Request, items: ArrayLike<unknown>): Float64Array {
  if (hasClass(items, "Float64Array")) return items as Float64Array;
  const numbers = new Float64Array(items.length);
  for (let index = 0; index < numbers.length; index++) {
    const item = items[index];
    if (typeof item !== "number") throw request.refuse("a number", item, `[${index}]`);
    numbers[index] = item;
  }
  return numbers;
}
