import { Char, isSpace } from "./characters.js";
import { hostCopyAscii, hostDecode } from "./codecs.js";

// Written out because bare engines have no TextEncoder or TextDecoder, and because an id must not
// depend on how a polyfill treats a lone surrogate.

/** How a string becomes bytes. */
export type Encoding = "utf-8" | "utf-16le";

export const MAX_BYTES_PER_UNIT = 3;

/** What `narrowText` writes for a character beyond a byte. */
export const NOT_ASCII = 0xff;

/** Some thousands of code units at most, as a string. Unlike a spread, `apply` needs no iterator. */
export function unitText(units: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, units as number[]);
}

const MAX_ARGUMENTS = 8192;

/** A string of `length` code units. Engines take a plain array faster than a typed one. */
export function textOfUnits(length: number, unitAt: (index: number) => number): string {
  let text = "";
  for (let start = 0; start < length; start += MAX_ARGUMENTS) {
    const units = new Array<number>(Math.min(length - start, MAX_ARGUMENTS));
    for (let index = 0; index < units.length; index++) units[index] = unitAt(start + index);
    text += unitText(units);
  }
  return text;
}

/** If bytes start with UTF-16's byte-order mark: which byte of a unit, 0 or 1, is the low one. */
export function lowByteOfUtf16(bytes: Uint8Array): number | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 0;
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 1 : undefined;
}

/** `low` says which byte of a unit, 0 or 1, is the low one. */
export function utf16UnitAt(bytes: Uint8Array, index: number, low: number): number {
  return bytes[2 * index + low] | (bytes[2 * index + 1 - low] << 8);
}

/** Some thousands of ASCII bytes at most, as a string. */
export function asciiText(ascii: Uint8Array): string {
  return hostDecode(ascii) ?? unitText(ascii);
}

/** Writes a byte for each unit of a range: ASCII is itself, and anything else is above 0x7f. */
export function narrowText(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): void {
  if (hostCopyAscii(text, start, end, target, at)) return;
  for (let index = start; index < end; index++, at++) {
    target[at] = Math.min(text.charCodeAt(index), NOT_ASCII);
  }
}

function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

/** The code point of the pair that the surrogate at `index` is half of, or U+FFFD, as in .NET. */
function pairAround(text: string, index: number): number {
  const isHigh = text.charCodeAt(index) < 0xdc00;
  const code = text.codePointAt(isHigh ? index : index - 1) ?? 0;
  return code > 0xffff ? code : Char.Replacement;
}

function utf8SizeOf(code: number): number {
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}

/** Writes a code point beyond ASCII, and returns the position after it (RFC 3629, section 3). */
function writeSequence(code: number, target: Uint8Array, at: number): number {
  const size = utf8SizeOf(code);
  for (let index = size - 1; index > 0; index--) {
    target[at + index] = 0x80 | (code & 0x3f);
    code >>= 6;
  }
  // The first byte has a high bit for each byte of the sequence.
  target[at] = (0xff00 >> size) | code;
  return at + size;
}

function writeUtf8(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  if (hostCopyAscii(text, start, end, target, at)) return at + end - start;
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      target[at] = unit;
      at++;
    } else {
      const code = isSurrogate(unit) ? pairAround(text, index) : unit;
      const isWrittenAlready = code > 0xffff && unit >= 0xdc00;
      if (!isWrittenAlready) at = writeSequence(code, target, at);
    }
  }
  return at;
}

function writeUtf16(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  for (let index = start; index < end; index++, at += 2) {
    let unit = text.charCodeAt(index);
    if (isSurrogate(unit) && pairAround(text, index) === Char.Replacement) unit = Char.Replacement;
    target[at] = unit;
    target[at + 1] = unit >> 8;
  }
  return at;
}

/**
 * Writes units `start` to `end` of a text, or those bytes of a byte array, and returns the position
 * after them. A range may end inside a surrogate pair.
 */
export function encodeRange(
  source: string | Uint8Array,
  start: number,
  end: number,
  encoding: Encoding,
  target: Uint8Array,
  at: number,
): number {
  if (typeof source !== "string") {
    target.set(rangeOf(source, start, end), at);
    return at + end - start;
  }
  return encoding === "utf-8"
    ? writeUtf8(source, start, end, target, at)
    : writeUtf16(source, start, end, target, at);
}

/** As `subarray`, which is slow enough to be worth sparing where the range is the whole. */
export function rangeOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return end - start === bytes.length ? bytes : bytes.subarray(start, end);
}

/** The character of a high byte and the continuation bytes after it, or U+FFFD. */
function decodeSequence(sequence: string): string {
  const size = sequence.length;
  const first = sequence.charCodeAt(0);
  const claimedSize = Math.clz32(~(first << 24));
  let code = first & (0x7f >> size);
  for (let index = 1; index < size; index++)
    code = (code << 6) | (sequence.charCodeAt(index) & 0x3f);
  const isCharacter = code >= 0x80 && code <= 0x10ffff && !isSurrogate(code);
  const isValid = isCharacter && size === claimedSize && size === utf8SizeOf(code);
  return String.fromCodePoint(isValid ? code : Char.Replacement);
}

/** Decodes UTF-8 that is held as a character for each byte. Damage becomes U+FFFD. */
export function decodeUtf8Units(units: string): string {
  return units.replace(/[\x80-\xff][\x80-\xbf]*/g, decodeSequence);
}

/** Decodes a short run of UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  return decodeUtf8Units(unitText(bytes));
}

/**
 * The size in UTF-8 of the text before a fault, where only white space can be beyond ASCII.
 * Anything else may stand for damage, and counts as one byte so that the offset stays in the input.
 */
export function utf8Size(text: string): number {
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    size += isSpace(code) || code === Char.ByteOrderMark ? utf8SizeOf(code) : 1;
  }
  return size;
}
