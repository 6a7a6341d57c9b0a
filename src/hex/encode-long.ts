import { asciiText } from "../encodings/bytes-to-text.js";
import { kindOf } from "../errors/describe.js";
import { copyInto, rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { viewsOf } from "../helpers/views.js";
import { EncodeSize } from "../runtime/hex-sizes.js";
import { LetterCase, pairCodes, writePair } from "./digits.js";

/** Builds a table from two bytes to their four digits. Both use the machine's own byte order. */
function makeQuadTable(): Int32Array {
  const indexes = new Uint16Array(0x10000);
  for (let index = 0; index < indexes.length; index++) indexes[index] = index;
  const bytes = new Uint8Array(indexes.buffer);
  const digits = new Uint8Array(2 * bytes.length);
  const codes = pairCodes(LetterCase.Lower);
  for (let at = 0; at < bytes.length; at++) writePair(bytes[at], digits, 2 * at, codes);
  return new Int32Array(digits.buffer);
}

/** Returns the digits of the chunk at `start`, in a buffer that the next call overwrites. */
type ChunkEncoder = (bytes: Uint8Array, start: number, letterCase: LetterCase) => Uint8Array;

// The buffers are constants of a closure, because V8 then omits the bounds checks. That saves more
// time than the two extra copies cost, and it still works after bundling.
function createChunkEncoder(): ChunkEncoder {
  const table = makeQuadTable();
  const input = new Uint8Array(EncodeSize.Chunk);
  const output = new Uint8Array(2 * EncodeSize.Chunk);
  const bytePairs = new Uint16Array(input.buffer);
  const quads = new Int32Array(output.buffer);
  const keptView = viewsOf(output.subarray(0, 2 * EncodeSize.MaxKeptView));
  return (bytes, start, letterCase) => {
    const chunk = rangeOf(bytes, start, start + EncodeSize.Chunk);
    const size = chunk.length;
    const count = (size + 1) >> 1;
    input.set(chunk);
    for (let at = 0; at < count; at += 4) {
      quads[at] = table[bytePairs[at]];
      quads[at + 1] = table[bytePairs[at + 1]];
      quads[at + 2] = table[bytePairs[at + 2]];
      quads[at + 3] = table[bytePairs[at + 3]];
    }
    if (letterCase === LetterCase.Upper) {
      // Only letters have the bit 0x40 set, and flipping the bit below it changes their case.
      for (let at = 0; at < count; at++) quads[at] ^= (quads[at] & 0x40404040) >> 1;
    }
    return size <= EncodeSize.MaxKeptView ? keptView(2 * size) : output.subarray(0, 2 * size);
  };
}

const chunkEncoders = /* @__PURE__ */ new Scratch(createChunkEncoder);

/** Encodes a long array as lower-case hex. */
export function longHex(bytes: Uint8Array): string {
  const encode = chunkEncoders.borrow();
  let text = "";
  for (let start = 0; start < bytes.length; start += EncodeSize.Chunk) {
    text += asciiText(encode(bytes, start, LetterCase.Lower));
  }
  chunkEncoders.giveBack(encode);
  return text;
}

/** Two `SharedArrayBuffer` objects can hold the same memory, and nothing shows whether they do. */
function mayShareMemory({ buffer }: Uint8Array, target: Uint8Array): boolean {
  return (
    buffer === target.buffer ||
    [buffer, target.buffer].every((memory) => kindOf(memory) === "SharedArrayBuffer")
  );
}

/** If a chunk's digits could overwrite a later chunk, this works on a copy of the input. */
export function writeLong(
  bytes: Uint8Array,
  target: Uint8Array,
  offset: number,
  letterCase: LetterCase,
): void {
  const mayOverlap = bytes.length > EncodeSize.Chunk && mayShareMemory(bytes, target);
  const source = mayOverlap ? new Uint8Array(bytes) : bytes;
  const encode = chunkEncoders.borrow();
  for (let start = 0; start < source.length; start += EncodeSize.Chunk) {
    copyInto(target, encode(source, start, letterCase), offset + 2 * start);
  }
  chunkEncoders.giveBack(encode);
}
