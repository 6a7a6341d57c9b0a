import { DIGIT_CODES, type LetterCase } from "./digits.js";

// The digit tables squared, for bulk work: they move two digits in one look-up. A pair's code is
// its two characters as a little-endian 16-bit number. Each table is made on first use, and never
// changes.

const codeTables: Uint16Array[] = [];
let valueTable: Int16Array | undefined;

/** The pair of each byte. */
export function pairCodes(letterCase: LetterCase): Uint16Array {
  codeTables[letterCase] ??= Uint16Array.from(
    { length: 256 },
    (_, byte) =>
      DIGIT_CODES[letterCase | (byte >> 4)] | (DIGIT_CODES[letterCase | (byte & 15)] << 8),
  );
  return codeTables[letterCase];
}

/** The four digits of the low 16 bits of `value`, as a little-endian word. */
export function quadCode(codes: Uint16Array, value: number): number {
  return codes[(value >> 8) & 255] | (codes[value & 255] << 16);
}

function makePairValues(): Int16Array {
  const values = new Int16Array(0x10000).fill(-1);
  DIGIT_CODES.forEach((first, high) => {
    DIGIT_CODES.forEach((second, low) => {
      values[first | (second << 8)] = ((high & 15) << 4) | (low & 15);
    });
  });
  return values;
}

/** The byte of each pair, or -1. */
export function pairValues(): Int16Array {
  valueTable ??= makePairValues();
  return valueTable;
}

/** The 16 bits that the four digits at `at` spell, or a negative number. */
export function quadValue(values: Int16Array, ascii: DataView, at: number): number {
  const code = ascii.getInt32(at, true);
  return (values[code & 0xffff] << 8) | values[code >>> 16];
}
