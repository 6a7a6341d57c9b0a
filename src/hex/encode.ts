import { asciiText } from "../encodings/bytes-to-text.js";
import { checkBounds, checkBytes } from "../errors/checks.js";
import { kindOf } from "../errors/describe.js";
import { copyInto, rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { runtimeToHex } from "../runtime/to-hex.js";
import { type CaseOptions, LetterCase, letterCaseOf, pairCodes, writePair } from "./digits.js";
import { shortHex } from "./encode-short.js";

const enum Size {
  Chunk = 8192,
  /**
   * Up to this size, a plain loop is about as fast as copying through a chunk. Every common digest
   * fits, so a program that encodes only digests never builds the large table.
   */
  MaxLoop = 64,
}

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

/** Returns the digits of a chunk, in a buffer that the next call overwrites. */
type ChunkEncoder = (chunk: Uint8Array, letterCase: LetterCase) => Uint8Array;

// The buffers are constants of a closure, because V8 then omits the bounds checks. That saves more
// time than the two extra copies cost, and it still works after bundling.
function createChunkEncoder(): ChunkEncoder {
  const table = makeQuadTable();
  const input = new Uint8Array(Size.Chunk);
  const output = new Uint8Array(2 * Size.Chunk);
  const bytePairs = new Uint16Array(input.buffer);
  const quads = new Int32Array(output.buffer);
  return (chunk, letterCase) => {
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
    return output.subarray(0, 2 * size);
  };
}

const chunkEncoders = /* @__PURE__ */ new Scratch(createChunkEncoder);
const shortCopies = /* @__PURE__ */ new Scratch(() => new Uint8Array(Size.MaxLoop));

/** Calls `take` with the digits of each chunk, and with their position in the whole output. */
function encodeChunks(
  bytes: Uint8Array,
  letterCase: LetterCase,
  take: (digits: Uint8Array, at: number) => void,
): void {
  const encode = chunkEncoders.borrow();
  for (let start = 0; start < bytes.length; start += Size.Chunk) {
    take(encode(rangeOf(bytes, start, start + Size.Chunk), letterCase), 2 * start);
  }
  chunkEncoders.giveBack(encode);
}

function pureHex(bytes: Uint8Array): string {
  checkBytes(bytes, "bytes");
  if (bytes.length <= Size.MaxLoop) return shortHex(bytes);
  let text = "";
  encodeChunks(bytes, LetterCase.Lower, (digits) => {
    text += asciiText(digits);
  });
  return text;
}

/**
 * Returns bytes as a hex string, in lower case unless you pass `{ upper: true }`.
 *
 * @example
 * encodeHex(Uint8Array.of(0xca, 0xfe), { upper: true }); // => "CAFE"
 */
export function encodeHex(bytes: Uint8Array, options?: CaseOptions): string {
  const letterCase = letterCaseOf(options);
  const text = runtimeToHex(bytes) ?? pureHex(bytes);
  return letterCase === LetterCase.Upper ? text.toUpperCase() : text;
}

// The target may share memory with the input, so the next two functions never overwrite a byte that
// they still have to read.

function writeShort(
  bytes: Uint8Array,
  target: Uint8Array,
  offset: number,
  letterCase: LetterCase,
): void {
  const size = bytes.length;
  const copy = shortCopies.borrow();
  const codes = pairCodes(letterCase);
  copy.set(bytes);
  // This does not call `writePair`, which slows down once it has seen both a Buffer and a
  // Uint8Array.
  for (let at = 0; at < size; at++) {
    const code = codes[copy[at]];
    target[offset + 2 * at] = code;
    target[offset + 2 * at + 1] = code >> 8;
  }
  shortCopies.giveBack(copy);
}

/** Two `SharedArrayBuffer` objects can hold the same memory, and nothing shows whether they do. */
function mayShareMemory({ buffer }: Uint8Array, target: Uint8Array): boolean {
  return (
    buffer === target.buffer ||
    [buffer, target.buffer].every((memory) => kindOf(memory) === "SharedArrayBuffer")
  );
}

function writeLong(
  bytes: Uint8Array,
  target: Uint8Array,
  offset: number,
  letterCase: LetterCase,
): void {
  const mayOverlap = bytes.length > Size.Chunk && mayShareMemory(bytes, target);
  encodeChunks(mayOverlap ? new Uint8Array(bytes) : bytes, letterCase, (digits, at) =>
    copyInto(target, digits, offset + at),
  );
}

/**
 * Writes bytes as ASCII hex into an existing array, starting at `offset`. Returns the number of
 * bytes written, which is twice the length of `bytes`.
 */
export function encodeHexInto(
  bytes: Uint8Array,
  target: Uint8Array,
  offset = 0,
  options?: CaseOptions,
): number {
  const letterCase = letterCaseOf(options);
  checkBytes(bytes, "bytes");
  checkBounds(target, "target", offset, 2 * bytes.length);
  if (bytes.length <= Size.MaxLoop) writeShort(bytes, target, offset, letterCase);
  else writeLong(bytes, target, offset, letterCase);
  return 2 * bytes.length;
}
