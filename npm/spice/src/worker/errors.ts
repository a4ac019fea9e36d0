/** The errors of a worker, and how a call's errors cross from it. */

import { SpiceError } from "@caraway/backend-contract";

/** A call got no answer from its worker. */
export class WorkerError extends Error {
  override readonly name = "WorkerError";

  constructor(
    /** The call, such as `"kit.getState"`. */
    readonly operation: string,
    /** After a `"timeout"` the worker may still be used; once `"closed"`, it is dead or disposed. */
    readonly code: "timeout" | "closed",
    reason: string,
    options?: ErrorOptions,
  ) {
    super(`${operation}: ${reason}`, options);
  }
}

/** An error as plain data. Structured cloning would drop its class and its fields. */
export interface PackedError {
  name: string;
  message: string;
  stack: string | undefined;
  fields: Record<string, unknown>;
  cause: PackedError | undefined;
}

const CLASSES = [SpiceError, TypeError, RangeError, SyntaxError];
const CLASS_NAMES = ["SpiceError", "TypeError", "RangeError", "SyntaxError"];

/** Causes can form a loop. */
const MAX_CAUSES = 4;

function isCloneable([, value]: [string, unknown]): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

/** Prepares whatever was thrown for `postMessage`. */
export function packError(thrown: unknown, depth = 0): PackedError {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  return {
    name: error.name,
    message: error.message,
    stack: error.stack,
    fields: Object.fromEntries(Object.entries(error).filter(isCloneable)),
    cause: error.cause !== undefined && depth < MAX_CAUSES ? packError(error.cause, depth + 1) : undefined,
  };
}

/** Undoes {@link packError}. */
export function unpackError({ name, message, stack, fields, cause }: PackedError): Error {
  const errorClass = CLASSES[CLASS_NAMES.indexOf(name)] ?? Error;
  const options = cause && { cause: unpackError(cause) };
  const error = Object.assign(Reflect.construct(Error, [message, options], errorClass) as Error, fields);
  if (error.name !== name) error.name = name;
  if (stack) error.stack = stack;
  return error;
}
