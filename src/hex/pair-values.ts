import { DIGIT_VALUES } from "./digits.js";

const DIGITS = "0123456789abcdefABCDEF";

/**
 * Builds a table that decodes two digits at once. The index is two ASCII characters read as one
 * 16-bit number. The entry is the byte that they spell, or -1.
 */
export function makePairValues(isLittleEndian: boolean): Int16Array {
  const values = new Int16Array(0x10000).fill(-1);
  const codes = Array.from(DIGITS, (digit) => digit.charCodeAt(0));
  for (const first of codes) {
    for (const second of codes) {
      const pair = isLittleEndian ? first | (second << 8) : (first << 8) | second;
      values[pair] = (DIGIT_VALUES[first] << 4) | DIGIT_VALUES[second];
    }
  }
  return values;
}
