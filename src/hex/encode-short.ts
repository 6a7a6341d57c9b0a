import { unitText } from "../encodings/bytes-to-text.js";
import { DIGIT_CODES } from "./digits.js";

// The size of a GUID is the most common one, so it is unrolled. One call of `String.fromCharCode`
// with every character as an argument is V8's fastest way to build a string.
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

function hexOfAny(bytes: Uint8Array): string {
  const hex = DIGIT_CODES;
  const codes = new Array<number>(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    codes[2 * at] = hex[bytes[at] >> 4];
    codes[2 * at + 1] = hex[bytes[at] & 15];
  }
  return unitText(codes);
}

/** Encodes a short array as lower-case hex. */
export function shortHex(bytes: Uint8Array): string {
  return bytes.length === 16 ? hexOf16(bytes) : hexOfAny(bytes);
}
