import { checkBounds, checkStringOrBytes } from "../errors/checks.js";
import { type Bytes, copyInto } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { runtimeFromHex } from "../runtime/from-hex.js";
import { DecodeSize } from "../runtime/hex-sizes.js";
import { createDecoder } from "./decode-long.js";
import { Route, routeOf } from "./decode-route.js";
import { decodeInLoop, type Hex } from "./decode-short.js";
import { invalidHex } from "./invalid-hex.js";

const shortBuffers = /* @__PURE__ */ new Scratch(() => new Uint8Array(DecodeSize.MaxLoop));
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
  const route = routeOf(text, size, true);
  if (route === Route.Short) {
    if (decodeInLoop(text, bytes)) return bytes;
    throw invalidHex(text);
  }
  const decode = decoders.borrow();
  const isHex = decode(text, size, route, bytes);
  decoders.giveBack(decode);
  if (!isHex) throw invalidHex(text);
  return bytes;
}

function borrowLargeBuffer(size: number): Uint8Array {
  const kept = largeBuffers.borrow();
  return kept.length < size ? new Uint8Array(size) : kept;
}

// The next two functions decode the whole text before they write anything, because its last digit
// may be bad, and because it may share its memory with the target. They return false for bad hex.

function decodeShortInto(text: Hex, size: number, target: Uint8Array, offset: number): boolean {
  const bytes = shortBuffers.borrow();
  const isHex = decodeInLoop(text, bytes);
  if (isHex) for (let at = 0; at < size; at++) target[offset + at] = bytes[at];
  shortBuffers.giveBack(bytes);
  return isHex;
}

function decodeLongInto(
  text: Hex,
  size: number,
  route: Route,
  target: Uint8Array,
  offset: number,
): boolean {
  const large = size > DecodeSize.Chunk ? borrowLargeBuffer(size) : undefined;
  const decode = decoders.borrow();
  const bytes = decode(text, size, route, large?.subarray(0, size));
  if (bytes) copyInto(target, bytes, offset);
  decoders.giveBack(decode);
  if (large && size <= DecodeSize.MaxKeptBuffer) largeBuffers.giveBack(large);
  return bytes !== undefined;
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
  const route = routeOf(text, size, false);
  const isHex =
    route === Route.Short
      ? decodeShortInto(text, size, target, offset)
      : decodeLongInto(text, size, route, target, offset);
  if (!isHex) throw invalidHex(text);
  return size;
}
