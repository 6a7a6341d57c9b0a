import { rangeOf } from "../helpers/byte-arrays.js";
import { viewsOf } from "../helpers/views.js";
import { isLittleEndian } from "../runtime/engine.js";
import { runtimeFromHex } from "../runtime/from-hex.js";
import { DecodeSize } from "../runtime/hex-sizes.js";
import { runtimeBufferEncoder, runtimeEncoder } from "../runtime/text-codecs.js";
import { Route } from "./decode-route.js";
import { decodeInLoop, type Hex } from "./decode-short.js";
import { makePairValues } from "./pair-values.js";

/**
 * Decodes hex of `size` bytes into `result`, and returns it, or `undefined` if the hex is invalid.
 * For up to one chunk, `result` may be left out. The next call then overwrites the returned bytes.
 */
type Decoder = (
  text: Hex,
  size: number,
  route: Route,
  result?: Uint8Array,
) => Uint8Array | undefined;

// The buffers are constants of a closure and the index is masked, because V8 then omits the bounds
// checks. A DataView is avoided, because Node 24 wrongly treats one as out of bounds in such a loop,
// and then keeps running slow code. The benchmark case "decodeHexInto, 8192 bytes" shows both.
export function createDecoder(): Decoder {
  const fromHex = runtimeFromHex.get();
  const encode = runtimeBufferEncoder.get() ?? runtimeEncoder.get();
  const values = makePairValues(isLittleEndian());
  const input = new Uint8Array(2 * DecodeSize.Chunk + 8);
  const pairs = new Uint16Array(input.buffer);
  const quads = new Int32Array(input.buffer);
  const output = new Uint8Array(DecodeSize.Chunk);
  const bytePairs = new Uint16Array(output.buffer);
  const outputOf = viewsOf(output);

  /** Decodes into `output`. Returns false for a bad digit. */
  function decodeChunk(digits: Hex, size: number): boolean {
    // A character outside ASCII becomes bytes above 0x7f, which the table rejects. Only a string
    // that the runtime could not copy goes to the plain loop.
    if (typeof digits !== "string") input.set(digits);
    else if (!encode?.(digits, input)) return decodeInLoop(digits, output);
    // Four pairs are read at a time, so the three after the end are set to "00".
    pairs[size] = pairs[size + 1] = pairs[size + 2] = 0x3030;
    let faults = 0;
    // In either byte order, the low half of a quad belongs to the low half of its two bytes.
    for (let index = 0, count = (size + 1) >> 1; index < count; index += 2) {
      const at = index & (DecodeSize.Chunk / 2 - 2);
      const one = quads[at];
      const two = quads[at + 1];
      const first = values[one & 0xffff] | (values[one >>> 16] << 8);
      const second = values[two & 0xffff] | (values[two >>> 16] << 8);
      faults |= first | second;
      bytePairs[at] = first;
      bytePairs[at + 1] = second;
    }
    return faults >= 0;
  }

  function decodeChunks(text: Hex, size: number, result: Uint8Array): boolean {
    for (let at = 0; at < size; at += DecodeSize.Chunk) {
      const end = Math.min(at + DecodeSize.Chunk, size);
      const digits =
        typeof text === "string" ? text.slice(2 * at, 2 * end) : rangeOf(text, 2 * at, 2 * end);
      if (!decodeChunk(digits, end - at)) return false;
      result.set(outputOf(end - at), at);
    }
    return true;
  }

  return (text, size, route, result) => {
    const bytes = result ?? outputOf(size);
    if (route === Route.SetFromHex && fromHex?.(text as string, bytes)) return bytes;
    if (route === Route.Loop) return decodeInLoop(text, bytes) ? bytes : undefined;
    const isHex = result ? decodeChunks(text, size, result) : decodeChunk(text, size);
    return isHex ? bytes : undefined;
  };
}
