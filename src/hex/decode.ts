import { decodeUtf8 } from "../encodings/bytes-to-text.js";
import { narrowText } from "../encodings/text-to-bytes.js";
import { checkStringOrBytes } from "../errors/checks.js";
import { GuidFormatError, mismatch, Phrase } from "../errors/format-error.js";
import { type Bytes, rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { IS_LITTLE_ENDIAN } from "../runtime/engine.js";
import { runtimeFromHex } from "../runtime/from-hex.js";
import { DIGIT_VALUES } from "./digits.js";
import { makePairValues } from "./pair-values.js";

/** Hex text, as a string or as ASCII. */
type Hex = string | Uint8Array;

const enum Length {
  Chunk = 8192,
  /** Up to this many ASCII digits, a plain loop is faster than copying them through a chunk. */
  MaxLoop = 96,
  /** The limit for a string is higher, because a browser takes much longer to copy one. */
  MaxStringLoop = 128,
}

const DIGIT_ZERO = 0x30;

/** Returns the advice to append to the error message. `rest` is the text from the bad digit on. */
function hintFor(startsWithZero: boolean, index: number, rest: string): string {
  if (rest === "") return "; the length is odd";
  if (startsWithZero && index === 1 && /^x/i.test(rest)) return "; remove the 0x prefix";
  const isBetweenBytes = index > 0 && index % 2 === 0 && /^[\s:,-]+[\da-f]/i.test(rest);
  return isBetweenBytes ? "; remove the separators between the bytes" : "";
}

/** Examines rejected text again, and builds the error for its first bad or missing digit. */
export function invalidHex(text: Hex): GuidFormatError {
  const isString = typeof text === "string";
  const codeAt = (index: number): number => (isString ? text.charCodeAt(index) : text[index]);
  let index = 0;
  while (DIGIT_VALUES[codeAt(index)] >= 0) index++;
  const rest = isString
    ? text.slice(index, index + 4)
    : decodeUtf8(rangeOf(text, index, index + 4));
  const reason = mismatch(rest, { index: 0, expected: Phrase.HexDigit }, `index ${index}`);
  const hint = hintFor(codeAt(0) === DIGIT_ZERO, index, rest);
  return new GuidFormatError(`Invalid hex: ${reason}${hint}`, index);
}

// Each decoder writes to the start of `target`, and returns whether all characters were hex digits.

function decodeShortString(text: string, target: Uint8Array): boolean {
  const values = DIGIT_VALUES;
  let faults = 0;
  for (let at = 0, { length } = text; at < length; at += 2) {
    const byte = (values[text.charCodeAt(at)] << 4) | values[text.charCodeAt(at + 1)];
    faults |= byte;
    target[at >> 1] = byte;
  }
  return faults >= 0;
}

function decodeShortAscii(ascii: Uint8Array, target: Uint8Array): boolean {
  const values = DIGIT_VALUES;
  let faults = 0;
  for (let at = 0, { length } = ascii; at < length; at += 2) {
    const byte = (values[ascii[at]] << 4) | values[ascii[at + 1]];
    faults |= byte;
    target[at >> 1] = byte;
  }
  return faults >= 0;
}

// The buffers are constants of a closure, because V8 then omits the bounds checks. A DataView is
// avoided, because Node 24 wrongly treats one as out of bounds in such a loop, and then keeps
// running slow code.
function createLongDecoder(): (text: Hex, target: Uint8Array) => boolean {
  const values = makePairValues(IS_LITTLE_ENDIAN);
  const input = new Uint8Array(Length.Chunk);
  const pairs = new Uint16Array(input.buffer);
  const output = new Uint8Array(Length.Chunk / 2);

  function decodeChunk(length: number): boolean {
    // Digits are read eight at a time, so zeros fill up the last eight.
    for (let at = length; at % 8 !== 0; at++) input[at] = DIGIT_ZERO;
    let faults = 0;
    for (let at = 0, size = length >> 1; at < size; at += 4) {
      const first = values[pairs[at]];
      const second = values[pairs[at + 1]];
      const third = values[pairs[at + 2]];
      const fourth = values[pairs[at + 3]];
      faults |= first | second | third | fourth;
      output[at] = first;
      output[at + 1] = second;
      output[at + 2] = third;
      output[at + 3] = fourth;
    }
    return faults >= 0;
  }

  return (text, target) => {
    for (let start = 0; start < text.length; start += Length.Chunk) {
      const end = Math.min(start + Length.Chunk, text.length);
      if (typeof text === "string") narrowText(text, start, end, input, 0);
      else input.set(rangeOf(text, start, end));
      if (!decodeChunk(end - start)) return false;
      target.set(output.subarray(0, (end - start) / 2), start / 2);
    }
    return true;
  };
}

const longDecoders = /* @__PURE__ */ new Scratch(createLongDecoder);

export function decode(text: Hex, target: Uint8Array): boolean {
  const isString = typeof text === "string";
  if (isString && text.length <= Length.MaxStringLoop) return decodeShortString(text, target);
  if (!isString && text.length <= Length.MaxLoop) return decodeShortAscii(text, target);
  const decodeLong = longDecoders.borrow();
  const isHex = decodeLong(text, target);
  longDecoders.giveBack(decodeLong);
  return isHex;
}

export function decodedSize(text: Hex): number {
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
  const fromRuntime = typeof text === "string" ? runtimeFromHex(text, size) : undefined;
  if (fromRuntime) return fromRuntime;
  const bytes = new Uint8Array(size);
  if (!decode(text, bytes)) throw invalidHex(text);
  return bytes;
}
