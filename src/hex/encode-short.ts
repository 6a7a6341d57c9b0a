import { unitText } from "../encodings/bytes-to-text.js";
import { copyInto } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { viewsOf } from "../helpers/views.js";
import { EncodeSize } from "../runtime/hex-sizes.js";
import { LetterCase, LOWER_CODES, pairCodes, writePair } from "./digits.js";

// The size of a GUID is the most common one, so it is unrolled. One call of `String.fromCharCode`
// with every character as an argument is V8's fastest way to build a string.
// biome-ignore format: a row for each two bytes
export function hexOf16(bytes: Uint8Array): string {
  const hex = LOWER_CODES;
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

/** Encodes a short array as lower-case hex. */
export function shortHex(bytes: Uint8Array): string {
  const hex = LOWER_CODES;
  const codes = new Array<number>(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    codes[2 * at] = hex[bytes[at] >> 4];
    codes[2 * at + 1] = hex[bytes[at] & 15];
  }
  return unitText(codes);
}

/** Returns the digits of `size` bytes, in a buffer that the next call overwrites. */
type PairEncoder = (bytes: Uint8Array, size: number, letterCase: LetterCase) => Uint8Array;

// The buffers are constants of a closure, because V8 then omits the bounds checks.
function createPairEncoder(): PairEncoder {
  // The table has the 256 pairs of digits in lower case, and then those in upper case. It is filled
  // as bytes, so that each pair is in the machine's own byte order.
  const ascii = new Uint8Array(1024);
  for (let byte = 0; byte < 256; byte++) {
    writePair(byte, ascii, 2 * byte, pairCodes(LetterCase.Lower));
    writePair(byte, ascii, 512 + 2 * byte, pairCodes(LetterCase.Upper));
  }
  const table = new Uint16Array(ascii.buffer);
  const pairs = new Uint16Array(EncodeSize.MaxPairLoop);
  const digitsOf = viewsOf(new Uint8Array(pairs.buffer));
  return (bytes, size, letterCase) => {
    const start = letterCase === LetterCase.Upper ? 256 : 0;
    for (let at = 0; at < size; at++) pairs[at] = table[start | bytes[at]];
    return digitsOf(2 * size);
  };
}

const pairEncoders = /* @__PURE__ */ new Scratch(createPairEncoder);

/** Reads all the input before it writes, because the target may share memory with the input. */
export function writeShort(
  bytes: Uint8Array,
  size: number,
  target: Uint8Array,
  offset: number,
  letterCase: LetterCase,
): void {
  const encode = pairEncoders.borrow();
  copyInto(target, encode(bytes, size, letterCase), offset);
  pairEncoders.giveBack(encode);
}
