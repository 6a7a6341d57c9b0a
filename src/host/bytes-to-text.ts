import { Char, isSpace, isSurrogate, utf8SizeOf } from "./characters.js";
import { runtimeDecode } from "./codecs.js";

// Written out because bare engines have no TextDecoder.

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
  return runtimeDecode(ascii) ?? unitText(ascii);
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
