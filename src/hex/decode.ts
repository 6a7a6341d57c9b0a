import { checkBounds, checkStringOrBytes } from "../errors/checks.js";
import { type Bytes, copyInto } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { runtimeFromHex } from "../runtime/from-hex.js";
import { createDecoder, Size } from "./decode-long.js";
import { decodeInLoop, type Hex } from "./decode-short.js";
import { invalidHex } from "./invalid-hex.js";

// The fastest way to decode depends on the runtime, and on the size and kind of the text. The table
// in test/unit/hex/routes.test.js shows which way is taken when.

const enum Max {
  /** Up to this many bytes, a loop copies faster than `set` does. */
  CopyLoop = 12,
  /** Up to this many bytes, a new array is filled fastest by the plain loop, which needs no copy. */
  NewArrayLoop = 32,
  /** A larger buffer is not kept, so that one huge call does not hold its memory for ever. */
  Kept = 2_097_152,
}

const decoders = /* @__PURE__ */ new Scratch(createDecoder);
const largeBuffers = /* @__PURE__ */ new Scratch<Uint8Array>(() => new Uint8Array(0));

function decodedSize(text: Hex): number {
  checkStringOrBytes(text, "text");
  if (text.length % 2 !== 0) throw invalidHex(text);
  return text.length / 2;
}

/**
 * Decodes hex into a new array. The text is a string or ASCII bytes, in upper or lower case. Throws
 * a `GuidFormatError` if its length is odd or it contains anything but hex digits.
 *
 * @example
 * decodeHex("CAfe"); // => Uint8Array.of(0xca, 0xfe)
 */
export function decodeHex(text: string | Uint8Array): Bytes {
  const size = decodedSize(text);
  const fromRuntime = typeof text === "string" && runtimeFromHex.get()?.(text);
  if (fromRuntime) return fromRuntime as Bytes;
  const bytes = new Uint8Array(size);
  if (size <= Max.NewArrayLoop) {
    if (decodeInLoop(text, bytes)) return bytes;
    throw invalidHex(text);
  }
  const decode = decoders.borrow();
  const isHex = decode(text, size, bytes);
  decoders.giveBack(decode);
  if (!isHex) throw invalidHex(text);
  return bytes;
}

function borrowLargeBuffer(size: number): Uint8Array {
  const kept = largeBuffers.borrow();
  return kept.length < size ? new Uint8Array(size) : kept;
}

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
  const large = size > Size.Chunk ? borrowLargeBuffer(size) : undefined;
  const decode = decoders.borrow();
  const bytes = decode(text, size, large?.subarray(0, size));
  if (bytes && size > Max.CopyLoop) copyInto(target, bytes, offset);
  else if (bytes) for (let at = 0; at < size; at++) target[offset + at] = bytes[at];
  decoders.giveBack(decode);
  if (large && size <= Max.Kept) largeBuffers.giveBack(large);
  if (!bytes) throw invalidHex(text);
  return size;
}
