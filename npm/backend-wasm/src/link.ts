/** The call protocol's link, over an instance of the module. */
import { type Attachment, type Link, SCRATCH_SLOTS, Slots } from "@caraway/backend-contract";
import type { EmscriptenModule } from "./glue.js";

/** What {@link linkTo} calls. */
export const REQUIRED_EXPORTS = [
  "caraway_catalog_hash",
  "caraway_scratch",
  "caraway_call",
  "caraway_attach_bytes",
  "caraway_attach_floats",
  "caraway_detach",
  "caraway_held_address",
  "caraway_held_count",
  "caraway_release",
];

export function linkTo(module: EmscriptenModule): Link {
  // An address past 2 GB arrives as a negative number, hence each `>>> 0`.
  const scratchAddress = module._caraway_scratch() >>> 0;
  const emptyStack = module.stackSave();

  function takeHeld(itemBytes: number, room?: Float64Array): Attachment {
    const address = module._caraway_held_address() >>> 0;
    const count = module._caraway_held_count() >>> 0;
    const held = new (itemBytes === 8 ? Float64Array : Uint8Array)(
      module.HEAPU8.buffer as ArrayBuffer,
      address,
      count,
    );
    room?.set(held);
    const copy = room ?? held.slice();
    module._caraway_release();
    return copy;
  }

  return {
    catalogHash: module._caraway_catalog_hash() >>> 0,
    scratch: () => new Slots(module.HEAPU8.buffer, scratchAddress, SCRATCH_SLOTS),
    call(operation, length, onCallback) {
      module.onCallback = onCallback;
      return module._caraway_call(operation, length);
    },
    attach({ buffer, byteOffset, byteLength, length, BYTES_PER_ELEMENT }) {
      const reserve = BYTES_PER_ELEMENT === 1 ? module._caraway_attach_bytes : module._caraway_attach_floats;
      const address = byteLength < 2 ** 31 ? reserve(length) >>> 0 : 0;
      if (address === 0) throw new RangeError(`WebAssembly has no memory for ${byteLength} more bytes.`);
      module.HEAPU8.set(new Uint8Array(buffer, byteOffset, byteLength), address);
    },
    detach: (room) => takeHeld(module._caraway_detach(), room),
    afterTrap(thrown) {
      module.stackRestore(emptyStack);
      return String(thrown);
    },
  };
}
