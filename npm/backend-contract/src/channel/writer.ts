/** Lays values out in slots. It checks nothing; {@link Request} does. */
import { type Attachment, type LentInput, type Room, Slots, Tag } from "./protocol.js";

/** A list of more doubles than this is attached instead of copied through the scratch buffer. */
export const INLINE_FLOATS = 1024;

const encoder = new TextEncoder();

export class Writer {
  /** The scratch buffer, or a larger one once the message has outgrown that. */
  slots: Slots;
  /** How many slots are written. */
  length = 0;
  attachments: (Attachment | Room | LentInput)[] | undefined = undefined;
  /** Whether the message is unsent, lies in the scratch buffer, and is all that there is to send. */
  isPlain = false;

  constructor(slots: Slots) {
    this.slots = slots;
  }

  /** Writes a header with room for `size` slots after it, and gives the first of those. */
  header(tag: Tag, count: number, size = 0): number {
    const at = this.length;
    const end = (this.length = at + 1 + size);
    if (end > this.slots.floats.length) this.grow(at, end);
    const { ints } = this.slots;
    ints[2 * at] = tag;
    ints[2 * at + 1] = count;
    return at + 1;
  }

  number(tag: Tag.Float | Tag.Handle, value: number): void {
    const at = this.header(tag, 1, 1);
    this.slots.floats[at] = value;
  }

  string(value: string): void {
    const count = value.length;
    const at = this.header(Tag.Text, count, (count + 7) >> 3);
    const { bytes } = this.slots;
    let seen = 0;
    for (let index = 0; index < count; index++) {
      const code = value.charCodeAt(index);
      seen |= code;
      bytes[8 * at + index] = code;
    }
    if (seen > 0x7f) this.rewriteAsUtf8(at - 1, value);
  }

  attach(array: Attachment | Room | LentInput): void {
    this.isPlain = false;
    (this.attachments ??= []).push(array);
  }

  private rewriteAsUtf8(start: number, value: string): void {
    const encoded = encoder.encode(value);
    this.length = start;
    const at = this.header(Tag.Text, encoded.length, Math.ceil(encoded.length / 8));
    this.slots.bytes.set(encoded, 8 * at);
  }

  private grow(written: number, needed: number): void {
    const count = Math.max(needed, 2 * this.slots.floats.length);
    const larger = new Slots(new ArrayBuffer(8 * count), 0, count);
    larger.ints.set(this.slots.ints.subarray(0, 2 * written));
    this.slots = larger;
    this.isPlain = false;
  }
}
