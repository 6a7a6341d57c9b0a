import { type Bytes, checkBytes } from "../checks.js";
import { type Encoding, encodeRange } from "../text-encoding.js";

/** What sets MD5 and SHA-1 apart. They share the start value, the blocks and the padding. */
export interface BlockHash {
  /** Mixes the 64 bytes of `blocks` from `at` on into `state`. */
  compress(at: number): void;
  littleEndian: boolean;
  digestWords: number;
}

// A message passes through one fixed buffer, so a long one needs no copy of its own size. The
// buffer holds a chunk at three bytes a unit, the rest of the chunk before it, and the padding.
const CHUNK_UNITS = 4096;
const memory = /* @__PURE__ */ new ArrayBuffer(12544);
const buffer = /* @__PURE__ */ new Uint8Array(memory);
export const blocks: DataView = /* @__PURE__ */ new DataView(memory);
export const state: Int32Array = /* @__PURE__ */ new Int32Array(5);

// RFC 3174, section 6.1. MD5 starts from the first four.
const INITIAL_STATE = [0x67452301, -0x10325477, -0x67452302, 0x10325476, -0x3c2d1e10];

/** Ends the message with a 1 bit, zeros and its length in bits, and returns the blocks' size. */
function pad(filled: number, messageSize: number, littleEndian: boolean): number {
  const size = (filled + 72) & ~63;
  buffer[filled] = 0x80;
  for (let at = filled + 1; at < size - 8; at += 4) blocks.setInt32(at, 0);
  blocks.setInt32(size - (littleEndian ? 8 : 4), messageSize << 3, littleEndian);
  blocks.setInt32(size - (littleEndian ? 4 : 8), messageSize / 2 ** 29, littleEndian);
  return size;
}

/**
 * Hashes `prefix`, as big-endian words, and then `message`. The digest is left at the start of
 * `blocks`, until the next call.
 */
export function digest(
  hash: BlockHash,
  prefix: Int32Array | undefined,
  message: string | Uint8Array,
  encoding: Encoding,
): void {
  for (let index = 0; index < 5; index++) state[index] = INITIAL_STATE[index];
  let filled = 0;
  if (prefix) {
    for (; filled < 4 * prefix.length; filled += 4) blocks.setInt32(filled, prefix[filled >> 2]);
  }
  for (let start = 0, hashed = 0; ; start += CHUNK_UNITS) {
    const end = Math.min(start + CHUNK_UNITS, message.length);
    const isLast = end === message.length;
    filled = encodeRange(message, start, end, encoding, buffer, filled);
    const size = isLast ? pad(filled, hashed + filled, hash.littleEndian) : filled & ~63;
    for (let at = 0; at < size; at += 64) hash.compress(at);
    if (isLast) break;
    buffer.copyWithin(0, size, filled);
    filled -= size;
    hashed += size;
  }
  for (let index = 0; index < 5; index++) {
    blocks.setInt32(4 * index, state[index], hash.littleEndian);
  }
}

export function digestBytes(hash: BlockHash, data: Uint8Array): Bytes {
  checkBytes(data, "data");
  digest(hash, undefined, data, "utf-8");
  return buffer.slice(0, 4 * hash.digestWords);
}
