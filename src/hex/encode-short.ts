import { unitText } from "../host/bytes-to-text.js";
import { DIGIT_CODES } from "./digits.js";

/** Enough for any digest, so that a program that prints only those never builds the bulk table. */
export const MAX_SHORT_SIZE = 64;

// The sizes of a GUID and of a SHA-256 digest are unrolled, because one call with every character
// as an argument is V8's fastest way to a string.

// biome-ignore format: a row for each two bytes
function hexOf16(bytes: Uint8Array): string {
  const hex = DIGIT_CODES;
  return String.fromCharCode(
    hex[bytes[0] >> 4], hex[bytes[0] & 15], hex[bytes[1] >> 4], hex[bytes[1] & 15],
    hex[bytes[2] >> 4], hex[bytes[2] & 15], hex[bytes[3] >> 4], hex[bytes[3] & 15],
    hex[bytes[4] >> 4], hex[bytes[4] & 15], hex[bytes[5] >> 4], hex[bytes[5] & 15],
    hex[bytes[6] >> 4], hex[bytes[6] & 15], hex[bytes[7] >> 4], hex[bytes[7] & 15],
    hex[bytes[8] >> 4], hex[bytes[8] & 15], hex[bytes[9] >> 4], hex[bytes[9] & 15],
    hex[bytes[10] >> 4], hex[bytes[10] & 15], hex[bytes[11] >> 4], hex[bytes[11] & 15],
    hex[bytes[12] >> 4], hex[bytes[12] & 15], hex[bytes[13] >> 4], hex[bytes[13] & 15],
    hex[bytes[14] >> 4], hex[bytes[14] & 15], hex[bytes[15] >> 4], hex[bytes[15] & 15],
  );
}

// biome-ignore format: a row for each two bytes
function hexOf32(bytes: Uint8Array): string {
  const hex = DIGIT_CODES;
  return String.fromCharCode(
    hex[bytes[0] >> 4], hex[bytes[0] & 15], hex[bytes[1] >> 4], hex[bytes[1] & 15],
    hex[bytes[2] >> 4], hex[bytes[2] & 15], hex[bytes[3] >> 4], hex[bytes[3] & 15],
    hex[bytes[4] >> 4], hex[bytes[4] & 15], hex[bytes[5] >> 4], hex[bytes[5] & 15],
    hex[bytes[6] >> 4], hex[bytes[6] & 15], hex[bytes[7] >> 4], hex[bytes[7] & 15],
    hex[bytes[8] >> 4], hex[bytes[8] & 15], hex[bytes[9] >> 4], hex[bytes[9] & 15],
    hex[bytes[10] >> 4], hex[bytes[10] & 15], hex[bytes[11] >> 4], hex[bytes[11] & 15],
    hex[bytes[12] >> 4], hex[bytes[12] & 15], hex[bytes[13] >> 4], hex[bytes[13] & 15],
    hex[bytes[14] >> 4], hex[bytes[14] & 15], hex[bytes[15] >> 4], hex[bytes[15] & 15],
    hex[bytes[16] >> 4], hex[bytes[16] & 15], hex[bytes[17] >> 4], hex[bytes[17] & 15],
    hex[bytes[18] >> 4], hex[bytes[18] & 15], hex[bytes[19] >> 4], hex[bytes[19] & 15],
    hex[bytes[20] >> 4], hex[bytes[20] & 15], hex[bytes[21] >> 4], hex[bytes[21] & 15],
    hex[bytes[22] >> 4], hex[bytes[22] & 15], hex[bytes[23] >> 4], hex[bytes[23] & 15],
    hex[bytes[24] >> 4], hex[bytes[24] & 15], hex[bytes[25] >> 4], hex[bytes[25] & 15],
    hex[bytes[26] >> 4], hex[bytes[26] & 15], hex[bytes[27] >> 4], hex[bytes[27] & 15],
    hex[bytes[28] >> 4], hex[bytes[28] & 15], hex[bytes[29] >> 4], hex[bytes[29] & 15],
    hex[bytes[30] >> 4], hex[bytes[30] & 15], hex[bytes[31] >> 4], hex[bytes[31] & 15],
  );
}

function hexOfAny(bytes: Uint8Array): string {
  const hex = DIGIT_CODES;
  const codes = new Array<number>(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    codes[2 * at] = hex[bytes[at] >> 4];
    codes[2 * at + 1] = hex[bytes[at] & 15];
  }
  return unitText(codes);
}

/** A few bytes in lower case. */
export function shortHex(bytes: Uint8Array): string {
  if (bytes.length === 16) return hexOf16(bytes);
  return bytes.length === 32 ? hexOf32(bytes) : hexOfAny(bytes);
}
