import { checkFlag, checkOptions } from "../errors/checks.js";

// Bundlers turn a top-level `const` into a `var`, which an engine must load again at every use.
// Code that has to be fast therefore copies a table into a local variable first.

/** With `upper: true`, the digits a to f are written in upper case. */
export interface CaseOptions {
  upper?: boolean | undefined;
}

export const enum LetterCase {
  Lower,
  Upper,
}

export function letterCaseOf(options: CaseOptions | undefined): LetterCase {
  if (options === undefined) return LetterCase.Lower;
  return checkFlag(checkOptions(options).upper, "upper") ? LetterCase.Upper : LetterCase.Lower;
}

const LOWER_DIGITS = "0123456789abcdef";
const UPPER_DIGITS = "0123456789ABCDEF";

/**
 * The character code of each digit. It is a plain array, because V8 hands its elements to
 * `String.fromCharCode` without converting them.
 */
export type DigitCodes = readonly number[];

function makeDigitCodes(digits: string): DigitCodes {
  return Array.from(digits, (digit) => digit.charCodeAt(0));
}

export const LOWER_CODES: DigitCodes = /* @__PURE__ */ makeDigitCodes(LOWER_DIGITS);
const UPPER_CODES = /* @__PURE__ */ makeDigitCodes(UPPER_DIGITS);

export function digitCodes(letterCase: LetterCase): DigitCodes {
  return letterCase === LetterCase.Upper ? UPPER_CODES : LOWER_CODES;
}

function digitValues(): Int8Array {
  const values = new Int8Array(0x10000).fill(-1);
  for (let value = 0; value < 16; value++) {
    values[LOWER_DIGITS.charCodeAt(value)] = value;
    values[UPPER_DIGITS.charCodeAt(value)] = value;
  }
  return values;
}

/**
 * The value of each UTF-16 code unit as a hex digit, or -1, which stays negative through shifts and
 * ORs. The table covers every code unit, so that parsers need no range check.
 */
export const DIGIT_VALUES: Int8Array = /* @__PURE__ */ digitValues();

/** Returns the value of the hex digit at `index`, or -1 for another character or past the end. */
export function digitAt(text: string, index: number): number {
  return index < text.length ? DIGIT_VALUES[text.charCodeAt(index)] : -1;
}

// A pair is two hex digits, and a quad is four. These functions return a negative number if a
// character is not a digit. The caller must have checked the bounds.

export function readQuad(text: string, at: number): number {
  const values = DIGIT_VALUES;
  return (
    (values[text.charCodeAt(at)] << 12) |
    (values[text.charCodeAt(at + 1)] << 8) |
    (values[text.charCodeAt(at + 2)] << 4) |
    values[text.charCodeAt(at + 3)]
  );
}

export function readAsciiQuad(ascii: Uint8Array, at: number): number {
  const values = DIGIT_VALUES;
  return (
    (values[ascii[at]] << 12) |
    (values[ascii[at + 1]] << 8) |
    (values[ascii[at + 2]] << 4) |
    values[ascii[at + 3]]
  );
}

/** For each byte, its two digits as a little-endian 16-bit number. */
export type PairCodes = Uint16Array;

function makePairCodes(digits: string): PairCodes {
  const pairOf = (byte: number): number =>
    digits.charCodeAt(byte >> 4) | (digits.charCodeAt(byte & 15) << 8);
  return new Uint16Array(256).map((_, byte) => pairOf(byte));
}

const LOWER_PAIRS = /* @__PURE__ */ makePairCodes(LOWER_DIGITS);
const UPPER_PAIRS = /* @__PURE__ */ makePairCodes(UPPER_DIGITS);

export function pairCodes(letterCase: LetterCase): PairCodes {
  return letterCase === LetterCase.Upper ? UPPER_PAIRS : LOWER_PAIRS;
}

/** The four digits of the low 16 bits of `value`, as a little-endian word. */
export function quadCode(codes: PairCodes, value: number): number {
  return codes[(value >> 8) & 255] | (codes[value & 255] << 16);
}

/** Writes the low 8 bits of `value` as ASCII. */
export function writePair(value: number, target: Uint8Array, at: number, codes: PairCodes): void {
  const code = codes[value & 255];
  target[at] = code;
  target[at + 1] = code >> 8;
}

/** Writes the low 16 bits of `value` as ASCII. */
export function writeQuad(value: number, target: Uint8Array, at: number, codes: PairCodes): void {
  const high = codes[(value >> 8) & 255];
  const low = codes[value & 255];
  target[at] = high;
  target[at + 1] = high >> 8;
  target[at + 2] = low;
  target[at + 3] = low >> 8;
}
