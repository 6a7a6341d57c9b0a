import { checkFlag, checkOptions } from "../ground/checks.js";

// Bundlers turn a top-level `const` into a `var`, which engines load anew at each use. So hot code,
// here and elsewhere, reads a table into a local first.

/** `upper` writes the hex letters in upper case. */
export interface CaseOptions {
  upper?: boolean | undefined;
}

/** The case of hex letters, as an offset into `DIGIT_CODES`. */
export const enum LetterCase {
  Lower = 0,
  Upper = 16,
}

export function letterCaseOf(options: CaseOptions | undefined): LetterCase {
  if (options === undefined) return LetterCase.Lower;
  return checkFlag(checkOptions(options).upper, "upper") ? LetterCase.Upper : LetterCase.Lower;
}

/**
 * The character code of each digit, in both cases. It is a plain array, because V8 hands its
 * elements to `String.fromCharCode` without converting them.
 */
export const DIGIT_CODES: readonly number[] = /* @__PURE__ */ Array.from(
  "0123456789abcdef0123456789ABCDEF",
  (digit) => digit.charCodeAt(0),
);

function digitValues(): Int8Array {
  const values = new Int8Array(0x10000).fill(-1);
  DIGIT_CODES.forEach((code, index) => {
    values[code] = index % 16;
  });
  return values;
}

/**
 * The value of each code unit as a digit, or -1, which stays negative through shifts and ORs.
 * It covers them all, so that no reader needs a range check.
 */
export const DIGIT_VALUES: Int8Array = /* @__PURE__ */ digitValues();

/** The value of the digit at `index`, or -1 for anything else, the end of the text too. */
export function digitAt(text: string, index: number): number {
  return index < text.length ? DIGIT_VALUES[text.charCodeAt(index)] : -1;
}

// A pair is two digits, and a quad four. The readers give a negative number if one is no digit.
// The caller has checked that the characters are there.

export function readPair(text: string, at: number): number {
  const values = DIGIT_VALUES;
  return (values[text.charCodeAt(at)] << 4) | values[text.charCodeAt(at + 1)];
}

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

/** Writes the low 8 bits of `value` as ASCII. */
export function writePair(
  value: number,
  target: Uint8Array,
  at: number,
  letterCase: LetterCase,
): void {
  const codes = DIGIT_CODES;
  target[at] = codes[letterCase | ((value >> 4) & 15)];
  target[at + 1] = codes[letterCase | (value & 15)];
}

/** Writes the low 16 bits of `value` as ASCII. */
export function writeQuad(
  value: number,
  target: Uint8Array,
  at: number,
  letterCase: LetterCase,
): void {
  const codes = DIGIT_CODES;
  target[at] = codes[letterCase | ((value >> 12) & 15)];
  target[at + 1] = codes[letterCase | ((value >> 8) & 15)];
  target[at + 2] = codes[letterCase | ((value >> 4) & 15)];
  target[at + 3] = codes[letterCase | (value & 15)];
}
