import { DIGIT_VALUES } from "./digits.js";

/**
 * Builds a table that decodes two digits at once. The index is two ASCII characters read as one
 * 16-bit number. The entry is the byte that they spell, or a negative number.
 */
export function makePairValues(isLittleEndian: boolean): Int16Array {
  const values = new Int16Array(0x10000).fill(-1);
  // All hex digits lie between "0" and "f".
  for (let first = 0x30; first <= 0x66; first++) {
    for (let second = 0x30; second <= 0x66; second++) {
      const pair = isLittleEndian ? first | (second << 8) : (first << 8) | second;
      values[pair] = (DIGIT_VALUES[first] << 4) | DIGIT_VALUES[second];
    }
  }
  return values;
}
