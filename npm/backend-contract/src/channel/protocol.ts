/** The numbers of the call protocol. `crates/wire/src/tag.rs` describes the layout of a message. */

/** The size of the scratch buffer, in 8-byte slots. */
export const SCRATCH_SLOTS = 8192;

/** The first integer of a value's header slot. */
export enum Tag {
  Null,
  Bool,
  Int,
  Float,
  Text,
  Bools,
  Ints,
  Floats,
  Texts,
  Bytes,
  AttachedFloats,
  Handle,
  Callback,
  List,
  Object,
  KernelBytes,
  VirtualOutput,
  Overflow,
  NotFound,
  Name,
  NewName,
  LentFloats,
}

/** What a request asks for, in place of a routine's number. */
export enum Operation {
  Kit = -1,
  Open = -2,
  Recover = -3,
  Close = -4,
  Batch = -5,
  /** Fails, and so only drops any attachments that an abandoned call left behind. */
  Nothing = -0x8000,
}

/** An array that travels beside a message. */
export type Attachment = Uint8Array | Float64Array;

/** A new array into which a batch writes one of its results. */
export interface Room {
  readonly room: Float64Array;
}

/** An argument that a batch reads in place. */
export interface LentInput {
  readonly input: Float64Array;
}

/** Three views of one run of slots. They are empty once a WebAssembly memory under them has grown. */
export class Slots {
  readonly floats: Float64Array;
  readonly ints: Int32Array;
  readonly bytes: Uint8Array;

  constructor(buffer: ArrayBufferLike, offset: number, count: number) {
    this.floats = new Float64Array(buffer, offset, count);
    this.ints = new Int32Array(buffer, offset, count * 2);
    this.bytes = new Uint8Array(buffer, offset, count * 8);
  }
}

/** What the addon or the WebAssembly module provides for one instance. */
export interface Link {
  /** The hash of the catalog that it was built from. */
  readonly catalogHash: number;
  /** Views of the buffer that both sides see. */
  scratch(): Slots;
  /** Answers the request in the scratch buffer; gives 0, or 1 if the reply is an error. It throws only on a trap. */
  call(operation: number, length: number, onCallback: (callback: number) => number): number;
  /** Adds a copy of an array to the next request. */
  attach(array: Attachment): void;
  /** Lends the next request an array to write to, if the other side can reach JavaScript's memory. */
  lend?(room: Float64Array): void;
  /** The same for an array to read. */
  lendInput?(input: Float64Array): void;
  /** Takes the reply's next attachment. A link that cannot lend puts it in `room`, if that is given. */
  detach(room?: Float64Array): Attachment;
  /** Makes the module callable again after `call` threw, and says what stopped it. */
  afterTrap(thrown: unknown): string;
}
