import type { Bytes } from "../helpers/byte-arrays.js";
import { type BlockHash, type Compress, hashBytes } from "./blocks.js";

function createCompress(state: Int32Array, blocks: DataView): Compress {
  // RFC 1321, section 3.4: the constant of each of the 64 steps, and the word that it reads.
  const sines = new Int32Array(64).map((_, step) => Math.abs(Math.sin(step + 1)) * 2 ** 32);
  const offsets = new Uint8Array(64).map(
    (_, step) => 4 * ([step, 5 * step + 1, 3 * step + 5, 7 * step][step >> 4] % 16),
  );
  const input = (at: number, step: number): number =>
    (blocks.getInt32(at + offsets[step], true) + sines[step]) | 0;

  // Each round has its own loop. With four steps in each pass, the rotation amounts are constants
  // and the variables never need to be swapped.
  // biome-ignore format: a step a line
  return (at) => {
    let a = state[0], b = state[1], c = state[2], d = state[3];
    for (let step = 0; step < 16; step += 4) {
      a = a + input(at, step) + (d ^ b & (c ^ d)) | 0; a = b + (a << 7 | a >>> 25) | 0;
      d = d + input(at, step + 1) + (c ^ a & (b ^ c)) | 0; d = a + (d << 12 | d >>> 20) | 0;
      c = c + input(at, step + 2) + (b ^ d & (a ^ b)) | 0; c = d + (c << 17 | c >>> 15) | 0;
      b = b + input(at, step + 3) + (a ^ c & (d ^ a)) | 0; b = c + (b << 22 | b >>> 10) | 0;
    }
    for (let step = 16; step < 32; step += 4) {
      a = a + input(at, step) + (c ^ d & (b ^ c)) | 0; a = b + (a << 5 | a >>> 27) | 0;
      d = d + input(at, step + 1) + (b ^ c & (a ^ b)) | 0; d = a + (d << 9 | d >>> 23) | 0;
      c = c + input(at, step + 2) + (a ^ b & (d ^ a)) | 0; c = d + (c << 14 | c >>> 18) | 0;
      b = b + input(at, step + 3) + (d ^ a & (c ^ d)) | 0; b = c + (b << 20 | b >>> 12) | 0;
    }
    for (let step = 32; step < 48; step += 4) {
      a = a + input(at, step) + (b ^ c ^ d) | 0; a = b + (a << 4 | a >>> 28) | 0;
      d = d + input(at, step + 1) + (a ^ b ^ c) | 0; d = a + (d << 11 | d >>> 21) | 0;
      c = c + input(at, step + 2) + (d ^ a ^ b) | 0; c = d + (c << 16 | c >>> 16) | 0;
      b = b + input(at, step + 3) + (c ^ d ^ a) | 0; b = c + (b << 23 | b >>> 9) | 0;
    }
    for (let step = 48; step < 64; step += 4) {
      a = a + input(at, step) + (c ^ (b | ~d)) | 0; a = b + (a << 6 | a >>> 26) | 0;
      d = d + input(at, step + 1) + (b ^ (a | ~c)) | 0; d = a + (d << 10 | d >>> 22) | 0;
      c = c + input(at, step + 2) + (a ^ (d | ~b)) | 0; c = d + (c << 15 | c >>> 17) | 0;
      b = b + input(at, step + 3) + (d ^ (c | ~a)) | 0; b = c + (b << 21 | b >>> 11) | 0;
    }
    state[0] += a; state[1] += b; state[2] += c; state[3] += d;
  };
}

export const MD5: BlockHash = { createCompress, littleEndian: true, digestSize: 16 };

/**
 * Returns the MD5 digest that version 3 GUIDs use. MD5 is not secure, so use it only for ids.
 *
 * @example
 * encodeHex(md5(new Uint8Array())); // => "d41d8cd98f00b204e9800998ecf8427e"
 */
export function md5(data: Uint8Array): Bytes {
  return hashBytes(MD5, data);
}
