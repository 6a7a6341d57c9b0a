import type { Bytes } from "../helpers/byte-arrays.js";
import { type BlockHash, type Compress, hashBytes } from "./blocks.js";

// The round constants of RFC 3174, section 5. The last two are written as signed numbers, so that
// every sum stays a 32-bit integer. A const enum is inlined, whereas a bundler would turn ordinary
// constants into variables, which makes the hash four times as slow.
const enum K {
  One = 0x5a827999,
  Two = 0x6ed9eba1,
  Three = -0x70e44324,
  Four = -0x359d3e2a,
}

// The compression function of RFC 3174, section 6.2. It is unrolled onto local variables, which is
// twice as fast as looping over an array. Each line is one step. The five variables change roles
// from line to line, so their values never need to move. After every sixteen steps, w0 to wf are
// replaced by the next sixteen words of the message schedule.
// biome-ignore format: a step a line
const createCompress = (state: Int32Array, blocks: DataView): Compress => (at) => {
  let a = state[0], b = state[1], c = state[2], d = state[3], e = state[4];
  let w0 = blocks.getInt32(at), w1 = blocks.getInt32(at + 4);
  let w2 = blocks.getInt32(at + 8), w3 = blocks.getInt32(at + 12);
  let w4 = blocks.getInt32(at + 16), w5 = blocks.getInt32(at + 20);
  let w6 = blocks.getInt32(at + 24), w7 = blocks.getInt32(at + 28);
  let w8 = blocks.getInt32(at + 32), w9 = blocks.getInt32(at + 36);
  let wa = blocks.getInt32(at + 40), wb = blocks.getInt32(at + 44);
  let wc = blocks.getInt32(at + 48), wd = blocks.getInt32(at + 52);
  let we = blocks.getInt32(at + 56), wf = blocks.getInt32(at + 60);

  e = e + w0 + K.One + (d ^ b & (c ^ d)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w1 + K.One + (c ^ a & (b ^ c)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w2 + K.One + (b ^ e & (a ^ b)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w3 + K.One + (a ^ d & (e ^ a)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w4 + K.One + (e ^ c & (d ^ e)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w5 + K.One + (d ^ b & (c ^ d)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w6 + K.One + (c ^ a & (b ^ c)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w7 + K.One + (b ^ e & (a ^ b)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w8 + K.One + (a ^ d & (e ^ a)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w9 + K.One + (e ^ c & (d ^ e)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + wa + K.One + (d ^ b & (c ^ d)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + wb + K.One + (c ^ a & (b ^ c)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + wc + K.One + (b ^ e & (a ^ b)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + wd + K.One + (a ^ d & (e ^ a)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + we + K.One + (e ^ c & (d ^ e)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + wf + K.One + (d ^ b & (c ^ d)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;

  w0 ^= w2 ^ w8 ^ wd; w0 = w0 << 1 | w0 >>> 31; w1 ^= w3 ^ w9 ^ we; w1 = w1 << 1 | w1 >>> 31;
  w2 ^= w4 ^ wa ^ wf; w2 = w2 << 1 | w2 >>> 31; w3 ^= w5 ^ wb ^ w0; w3 = w3 << 1 | w3 >>> 31;
  w4 ^= w6 ^ wc ^ w1; w4 = w4 << 1 | w4 >>> 31; w5 ^= w7 ^ wd ^ w2; w5 = w5 << 1 | w5 >>> 31;
  w6 ^= w8 ^ we ^ w3; w6 = w6 << 1 | w6 >>> 31; w7 ^= w9 ^ wf ^ w4; w7 = w7 << 1 | w7 >>> 31;
  w8 ^= wa ^ w0 ^ w5; w8 = w8 << 1 | w8 >>> 31; w9 ^= wb ^ w1 ^ w6; w9 = w9 << 1 | w9 >>> 31;
  wa ^= wc ^ w2 ^ w7; wa = wa << 1 | wa >>> 31; wb ^= wd ^ w3 ^ w8; wb = wb << 1 | wb >>> 31;
  wc ^= we ^ w4 ^ w9; wc = wc << 1 | wc >>> 31; wd ^= wf ^ w5 ^ wa; wd = wd << 1 | wd >>> 31;
  we ^= w0 ^ w6 ^ wb; we = we << 1 | we >>> 31; wf ^= w1 ^ w7 ^ wc; wf = wf << 1 | wf >>> 31;

  d = d + w0 + K.One + (c ^ a & (b ^ c)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w1 + K.One + (b ^ e & (a ^ b)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w2 + K.One + (a ^ d & (e ^ a)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w3 + K.One + (e ^ c & (d ^ e)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w4 + K.Two + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w5 + K.Two + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w6 + K.Two + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w7 + K.Two + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w8 + K.Two + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w9 + K.Two + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + wa + K.Two + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + wb + K.Two + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + wc + K.Two + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + wd + K.Two + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + we + K.Two + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + wf + K.Two + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;

  w0 ^= w2 ^ w8 ^ wd; w0 = w0 << 1 | w0 >>> 31; w1 ^= w3 ^ w9 ^ we; w1 = w1 << 1 | w1 >>> 31;
  w2 ^= w4 ^ wa ^ wf; w2 = w2 << 1 | w2 >>> 31; w3 ^= w5 ^ wb ^ w0; w3 = w3 << 1 | w3 >>> 31;
  w4 ^= w6 ^ wc ^ w1; w4 = w4 << 1 | w4 >>> 31; w5 ^= w7 ^ wd ^ w2; w5 = w5 << 1 | w5 >>> 31;
  w6 ^= w8 ^ we ^ w3; w6 = w6 << 1 | w6 >>> 31; w7 ^= w9 ^ wf ^ w4; w7 = w7 << 1 | w7 >>> 31;
  w8 ^= wa ^ w0 ^ w5; w8 = w8 << 1 | w8 >>> 31; w9 ^= wb ^ w1 ^ w6; w9 = w9 << 1 | w9 >>> 31;
  wa ^= wc ^ w2 ^ w7; wa = wa << 1 | wa >>> 31; wb ^= wd ^ w3 ^ w8; wb = wb << 1 | wb >>> 31;
  wc ^= we ^ w4 ^ w9; wc = wc << 1 | wc >>> 31; wd ^= wf ^ w5 ^ wa; wd = wd << 1 | wd >>> 31;
  we ^= w0 ^ w6 ^ wb; we = we << 1 | we >>> 31; wf ^= w1 ^ w7 ^ wc; wf = wf << 1 | wf >>> 31;

  c = c + w0 + K.Two + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w1 + K.Two + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w2 + K.Two + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w3 + K.Two + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w4 + K.Two + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w5 + K.Two + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w6 + K.Two + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w7 + K.Two + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w8 + K.Three + (b & c | d & (b | c)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w9 + K.Three + (a & b | c & (a | b)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + wa + K.Three + (e & a | b & (e | a)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + wb + K.Three + (d & e | a & (d | e)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + wc + K.Three + (c & d | e & (c | d)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + wd + K.Three + (b & c | d & (b | c)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + we + K.Three + (a & b | c & (a | b)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + wf + K.Three + (e & a | b & (e | a)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;

  w0 ^= w2 ^ w8 ^ wd; w0 = w0 << 1 | w0 >>> 31; w1 ^= w3 ^ w9 ^ we; w1 = w1 << 1 | w1 >>> 31;
  w2 ^= w4 ^ wa ^ wf; w2 = w2 << 1 | w2 >>> 31; w3 ^= w5 ^ wb ^ w0; w3 = w3 << 1 | w3 >>> 31;
  w4 ^= w6 ^ wc ^ w1; w4 = w4 << 1 | w4 >>> 31; w5 ^= w7 ^ wd ^ w2; w5 = w5 << 1 | w5 >>> 31;
  w6 ^= w8 ^ we ^ w3; w6 = w6 << 1 | w6 >>> 31; w7 ^= w9 ^ wf ^ w4; w7 = w7 << 1 | w7 >>> 31;
  w8 ^= wa ^ w0 ^ w5; w8 = w8 << 1 | w8 >>> 31; w9 ^= wb ^ w1 ^ w6; w9 = w9 << 1 | w9 >>> 31;
  wa ^= wc ^ w2 ^ w7; wa = wa << 1 | wa >>> 31; wb ^= wd ^ w3 ^ w8; wb = wb << 1 | wb >>> 31;
  wc ^= we ^ w4 ^ w9; wc = wc << 1 | wc >>> 31; wd ^= wf ^ w5 ^ wa; wd = wd << 1 | wd >>> 31;
  we ^= w0 ^ w6 ^ wb; we = we << 1 | we >>> 31; wf ^= w1 ^ w7 ^ wc; wf = wf << 1 | wf >>> 31;

  b = b + w0 + K.Three + (d & e | a & (d | e)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w1 + K.Three + (c & d | e & (c | d)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w2 + K.Three + (b & c | d & (b | c)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w3 + K.Three + (a & b | c & (a | b)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w4 + K.Three + (e & a | b & (e | a)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w5 + K.Three + (d & e | a & (d | e)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w6 + K.Three + (c & d | e & (c | d)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w7 + K.Three + (b & c | d & (b | c)) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w8 + K.Three + (a & b | c & (a | b)) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w9 + K.Three + (e & a | b & (e | a)) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + wa + K.Three + (d & e | a & (d | e)) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + wb + K.Three + (c & d | e & (c | d)) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + wc + K.Four + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + wd + K.Four + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + we + K.Four + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + wf + K.Four + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;

  w0 ^= w2 ^ w8 ^ wd; w0 = w0 << 1 | w0 >>> 31; w1 ^= w3 ^ w9 ^ we; w1 = w1 << 1 | w1 >>> 31;
  w2 ^= w4 ^ wa ^ wf; w2 = w2 << 1 | w2 >>> 31; w3 ^= w5 ^ wb ^ w0; w3 = w3 << 1 | w3 >>> 31;
  w4 ^= w6 ^ wc ^ w1; w4 = w4 << 1 | w4 >>> 31; w5 ^= w7 ^ wd ^ w2; w5 = w5 << 1 | w5 >>> 31;
  w6 ^= w8 ^ we ^ w3; w6 = w6 << 1 | w6 >>> 31; w7 ^= w9 ^ wf ^ w4; w7 = w7 << 1 | w7 >>> 31;
  w8 ^= wa ^ w0 ^ w5; w8 = w8 << 1 | w8 >>> 31; w9 ^= wb ^ w1 ^ w6; w9 = w9 << 1 | w9 >>> 31;
  wa ^= wc ^ w2 ^ w7; wa = wa << 1 | wa >>> 31; wb ^= wd ^ w3 ^ w8; wb = wb << 1 | wb >>> 31;
  wc ^= we ^ w4 ^ w9; wc = wc << 1 | wc >>> 31; wd ^= wf ^ w5 ^ wa; wd = wd << 1 | wd >>> 31;
  we ^= w0 ^ w6 ^ wb; we = we << 1 | we >>> 31; wf ^= w1 ^ w7 ^ wc; wf = wf << 1 | wf >>> 31;

  a = a + w0 + K.Four + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w1 + K.Four + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w2 + K.Four + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w3 + K.Four + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w4 + K.Four + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + w5 + K.Four + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + w6 + K.Four + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + w7 + K.Four + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + w8 + K.Four + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + w9 + K.Four + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + wa + K.Four + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;
  e = e + wb + K.Four + (b ^ c ^ d) + (a << 5 | a >>> 27) | 0; b = b << 30 | b >>> 2;
  d = d + wc + K.Four + (a ^ b ^ c) + (e << 5 | e >>> 27) | 0; a = a << 30 | a >>> 2;
  c = c + wd + K.Four + (e ^ a ^ b) + (d << 5 | d >>> 27) | 0; e = e << 30 | e >>> 2;
  b = b + we + K.Four + (d ^ e ^ a) + (c << 5 | c >>> 27) | 0; d = d << 30 | d >>> 2;
  a = a + wf + K.Four + (c ^ d ^ e) + (b << 5 | b >>> 27) | 0; c = c << 30 | c >>> 2;

  state[0] += a; state[1] += b; state[2] += c; state[3] += d; state[4] += e;
};

export const SHA1: BlockHash = { createCompress, littleEndian: false, digestSize: 20 };

/**
 * Returns the SHA-1 digest that version 5 GUIDs use. SHA-1 is not secure, so use it only for ids.
 *
 * @example
 * encodeHex(sha1(new Uint8Array())); // => "da39a3ee5e6b4b0d3255bfef95601890afd80709"
 */
export function sha1(data: Uint8Array): Bytes {
  return hashBytes(SHA1, data);
}
