import { runtimeDecode } from "../runtime/text-codecs.js";
import { Char, isSpace, isSurrogate, utf8SizeOf } from "./characters.js";

// These decoders need only the language itself, because some engines have no TextDecoder.

/**
 * Builds a string from at most about 16,400 code units. Each becomes an argument, and engines limit
 * the number of those. `apply` is faster than a spread.
 */
export function unitText(units: ArrayLike<number>): string {
  return String.fromCharCode.apply(null, units as number[]);
}

const MAX_ARGUMENTS = 8192;

/** Builds a string of `length` code units. Engines read a plain array faster than a typed array. */
export function textOfUnits(length: number, unitAt: (index: number) => number): string {
  let text = "";
  for (let start = 0; start < length; start += MAX_ARGUMENTS) {
    const units = new Array<number>(Math.min(length - start, MAX_ARGUMENTS));
    for (let index = 0; index < units.length; index++) units[index] = unitAt(start + index);
    text += unitText(units);
  }
  return text;
}

/**
 * If the bytes start with a UTF-16 byte-order mark, returns the index (0 or 1) of a unit's low
 * byte.
 */
export function lowByteOfUtf16(bytes: Uint8Array): number | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 0;
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 1 : undefined;
}

/** Reads one UTF-16 code unit. `low` is the index (0 or 1) of a unit's low byte. */
export function utf16UnitAt(bytes: Uint8Array, index: number, low: number): number {
  return bytes[2 * index + low] | (bytes[2 * index + 1 - low] << 8);
}

/** Builds a string from ASCII bytes, with the same limit as `unitText`. */
export function asciiText(ascii: Uint8Array): string {
  return runtimeDecode(ascii) ?? unitText(ascii);
}

/**
 * Decodes one multi-byte UTF-8 sequence, or returns U+FFFD if it is invalid. `decodeURIComponent`
 * could do this too, but it throws for each invalid sequence, which takes far longer.
 */
function decodeSequence(sequence: string): string {
  const size = sequence.length;
  const first = sequence.charCodeAt(0);
  const claimedSize = Math.clz32(~(first << 24));
  let code = first & (0x7f >> size);
  for (let index = 1; index < size; index++)
    code = (code << 6) | (sequence.charCodeAt(index) & 0x3f);
  const isCharacter = code <= 0x10ffff && !isSurrogate(code);
  const isValid = isCharacter && size > 1 && size === claimedSize && size === utf8SizeOf(code);
  return String.fromCodePoint(isValid ? code : Char.Replacement);
}

/**
 * Decodes UTF-8 that is stored as one character for each byte. Invalid bytes become U+FFFD. No
 * character of the result stands for more than four bytes.
 */
export function decodeUtf8Units(units: string): string {
  return units.replace(/[\x80-\xff][\x80-\xbf]{0,3}/g, decodeSequence);
}

/** Decodes a short run of UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string {
  return decodeUtf8Units(unitText(bytes));
}

/**
 * Returns the offset of a fault in UTF-8 input. The only valid non-ASCII characters before a fault
 * are white space and a byte-order mark. Any other may have replaced an invalid byte, so it counts as
 * one byte, which keeps the offset inside the input.
 */
export function byteOffsetOfFault(textBefore: string): number {
  let offset = 0;
  for (let index = 0; index < textBefore.length; index++) {
    const code = textBefore.charCodeAt(index);
    offset += isSpace(code) || code === Char.ByteOrderMark ? utf8SizeOf(code) : 1;
  }
  return offset;
}
