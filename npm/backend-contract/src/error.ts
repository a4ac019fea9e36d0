/** What SPICE said of a failure, and the remedy. */
export interface SpiceErrorOptions extends ErrorOptions {
  spiceShort?: string;
  spiceLong?: string;
  spiceTrace?: string;
  hint?: string;
}

/** A failure that SPICE signalled, or that Caraway signalled on its behalf. The instance still works. */
export class SpiceError extends Error {
  /** The routine or kit method that was called. */
  readonly operation: string;
  /** SPICE's short message, such as `"SPICE(NOSUCHFILE)"`. */
  readonly spiceShort: string;
  /** SPICE's long message. */
  readonly spiceLong: string;
  /** The SPICE routines that were running, outermost first; empty if none was. */
  readonly spiceTrace: string;
  /** What to do about it; empty if no remedy is known. */
  readonly hint: string;
  /** In a batch, the item that failed, counted from 0. */
  declare readonly index?: number;

  constructor(operation: string, message: string, options: SpiceErrorOptions = {}) {
    super(message, options);
    this.name = "SpiceError";
    this.operation = operation;
    this.spiceShort = options.spiceShort ?? "";
    this.spiceLong = options.spiceLong ?? "";
    this.spiceTrace = options.spiceTrace ?? "";
    this.hint = options.hint ?? "";
  }
}

/** A failure that is signalled in JavaScript, worded like those that come from the engine. */
export function spiceError(operation: string, spiceShort: string, spiceLong: string): SpiceError {
  return new SpiceError(operation, `${operation} failed: ${spiceShort}: ${spiceLong}`, {
    spiceShort,
    spiceLong,
  });
}
