import { checkBounds } from "../errors/checks.js";
import { copyInto } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { runtimeFillFromHex } from "../runtime/from-hex.js";
import { decode, decodedSize, invalidHex } from "./decode.js";

const enum Size {
  /** Up to this many bytes, a loop copies faster than `set` does. */
  MaxCopyLoop = 12,
  /** Up to this many bytes, our own loop is finished before a call into the runtime would be. */
  MaxOwnLoop = 24,
  /** A larger buffer is not kept, so that one huge call does not hold its memory for ever. */
  MaxKept = 2_097_152,
}

const enum Views {
  /** The low bits of a size choose its slot, so at most 1,024 views are kept. */
  Mask = 1023,
}

/**
 * Returns a function that gives a temporary buffer of exactly `size` bytes. The memory and the views
 * of it are both reused, because making either one takes as long as decoding a hundred digits.
 */
function createBufferCache(): (size: number) => Uint8Array {
  let memory = new Uint8Array(0);
  let views: Uint8Array[] = [];
  return (size) => {
    const slot = size & Views.Mask;
    if (views[slot]?.length === size) return views[slot];
    if (size > Size.MaxKept) return new Uint8Array(size);
    if (size > memory.length) {
      memory = new Uint8Array(size);
      views = [];
    }
    views[slot] = memory.subarray(0, size);
    return views[slot];
  };
}

const bufferCaches = /* @__PURE__ */ new Scratch(createBufferCache);

/**
 * Decodes hex into an existing array, starting at `offset`, and returns the number of bytes written.
 * The text is a string or ASCII bytes. If it is not valid hex, the function throws a
 * `GuidFormatError` and leaves the target unchanged.
 *
 * @example
 * decodeHexInto("cafe", new Uint8Array(16), 4); // => 2
 */
export function decodeHexInto(text: string | Uint8Array, target: Uint8Array, offset = 0): number {
  const size = decodedSize(text);
  checkBounds(target, "target", offset, size);
  // Everything is decoded before anything is written, because the last digit may be bad, and because
  // the text may share its memory with the target.
  const bufferOfSize = bufferCaches.borrow();
  const bytes = bufferOfSize(size);
  const isDone =
    size > Size.MaxOwnLoop && typeof text === "string" && runtimeFillFromHex(text, bytes);
  if (!isDone && !decode(text, bytes)) throw invalidHex(text);
  if (size > Size.MaxCopyLoop) copyInto(target, bytes, offset);
  else for (let at = 0; at < size; at++) target[offset + at] = bytes[at];
  bufferCaches.giveBack(bufferOfSize);
  return size;
}
