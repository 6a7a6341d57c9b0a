import { DIGIT_CODES, type LetterCase } from "./digits.js";
import { inputView, outputView } from "./staging.js";

// The digit tables squared, for bulk work: they move two digits in one look-up. A pair is two
// character codes as a little-endian 16-bit number. Each table is filled on first use.

const PAIR_CODES = /* @__PURE__ */ new Uint16Array(256);
const PAIR_VALUES = /* @__PURE__ */ new Int16Array(65536);

/** Sets up `writeQuad`. The table holds one case at a time, so that its index needs no check. */
export function prepareQuadCodes(letterCase: LetterCase): void {
  if (PAIR_CODES[255] >> 8 === DIGIT_CODES[letterCase + 15]) return;
  for (let byte = 0; byte < 256; byte++) {
    PAIR_CODES[byte] =
      DIGIT_CODES[letterCase + (byte >> 4)] | (DIGIT_CODES[letterCase + (byte & 15)] << 8);
  }
}

/** Writes the low 16 bits of `value` into `output` as four digits. */
export function writeQuad(at: number, value: number): void {
  outputView.setInt32(at, PAIR_CODES[(value >> 8) & 255] | (PAIR_CODES[value & 255] << 16), true);
}

/** Sets up `readQuad`. */
export function prepareQuadValues(): void {
  if (PAIR_VALUES[0] < 0) return;
  PAIR_VALUES.fill(-1);
  DIGIT_CODES.forEach((first, high) => {
    DIGIT_CODES.forEach((second, low) => {
      PAIR_VALUES[first | (second << 8)] = ((high & 15) << 4) | (low & 15);
    });
  });
}

/** The 16 bits that four digits of `input` spell, or a negative number. */
export function readQuad(at: number): number {
  const codes = inputView.getInt32(at, true);
  return (PAIR_VALUES[codes & 0xffff] << 8) | PAIR_VALUES[codes >>> 16];
}
