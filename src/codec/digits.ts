/** The case of hex letters, as an offset into `DIGIT_CODES`. */
export const enum LetterCase {
  Lower = 0,
  Upper = 16,
}

/**
 * The character code of each digit, in both cases. It is a plain array, because V8 hands its
 * elements to `String.fromCharCode` without converting them.
 */
export const DIGIT_CODES: number[] = /* @__PURE__ */ Array.from(
  "0123456789abcdef0123456789ABCDEF",
  (digit) => digit.charCodeAt(0),
);

/** The value of each byte as a digit, or -1, which stays negative through shifts and ORs. */
const DIGIT_VALUES = /* @__PURE__ */ Int8Array.from(
  { length: 256 },
  (_, code) => DIGIT_CODES.indexOf(code) % 16,
);

// These two run for each character. V8 always inlines a tiny function that calls no other, so they
// stay apart, and it need not check that a constant still holds the same function.

/** The code of a character of a text, whether it is held as a string or as bytes. */
export const codeAt = (source: string | Uint8Array, index: number): number =>
  typeof source === "string" ? source.charCodeAt(index) : source[index];

/** The value of a character code as a digit, or -1. Masking it would read U+0130 as "0". */
export const digitValue = (code: number): number => (code < 256 ? DIGIT_VALUES[code] : -1);
