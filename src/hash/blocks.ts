import { reverseBytes, writeWord } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { type Encoding, encodeRange } from "../encodings/text-to-bytes.js";
import { checkBytes } from "../errors/checks.js";
import { type Bytes, viewOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";

/** Mixes the 64-byte block that starts at `at` into the hash state. */
export type Compress = (at: number) => void;

/** What differs between MD5 and SHA-1. They share the initial state, block size and padding. */
export interface BlockHash {
  createCompress(state: Int32Array, blocks: DataView): Compress;
  littleEndian: boolean;
  digestSize: number;
}

/** Hashes one message at a time through a fixed buffer, so a long message is never copied whole. */
interface Hasher {
  /** Puts four big-endian words at the start of the buffer. */
  setWords(a: number, b: number, c: number, d: number): void;
  /** Hashes the first `filled` bytes of the buffer, and then `message`. */
  absorb(hash: BlockHash, filled: number, message: string | Uint8Array, encoding: Encoding): void;
  /** Returns one word of the digest, read as big-endian. */
  digestWord(hash: BlockHash, index: number): number;
}

const enum Size {
  ChunkUnits = 4096,
  /** Holds a chunk at up to three bytes a unit, what the previous chunk left, and the padding. */
  Buffer = 3 * ChunkUnits + 256,
}

/** Sets the initial state of SHA-1 (RFC 3174, section 6.1). MD5 uses the first four words. */
function initialize(state: Int32Array): void {
  state[0] = 0x67452301;
  state[1] = -0x10325477;
  state[2] = -0x67452302;
  state[3] = 0x10325476;
  state[4] = -0x3c2d1e10;
}

/** Appends a 1 bit, zeros and the message's length in bits, and returns the padded size. */
function pad(blocks: DataView, filled: number, messageSize: number, littleEndian: boolean): number {
  const size = (filled + 72) & ~63;
  blocks.setInt32(filled, 1 << 31);
  // Zeros are written as whole words, because a processor stalls when a read spans two recent
  // writes.
  for (let at = (filled + 4) & ~3; at < size - 8; at += 4) blocks.setInt32(at, 0);
  blocks.setInt32(size - (littleEndian ? 8 : 4), messageSize << 3, littleEndian);
  blocks.setInt32(size - (littleEndian ? 4 : 8), messageSize / 2 ** 29, littleEndian);
  return size;
}

// The state and the buffer are constants of a closure, because V8 then omits most bounds checks.
function createHasher(): Hasher {
  const state = new Int32Array(5);
  const buffer = new Uint8Array(Size.Buffer);
  const blocks = viewOf(buffer);
  const compressByDigestSize: Compress[] = [];
  return {
    setWords(a, b, c, d) {
      blocks.setInt32(0, a);
      blocks.setInt32(4, b);
      blocks.setInt32(8, c);
      blocks.setInt32(12, d);
    },
    absorb(hash, filled, message, encoding) {
      compressByDigestSize[hash.digestSize] ??= hash.createCompress(state, blocks);
      const compress = compressByDigestSize[hash.digestSize];
      initialize(state);
      for (let start = 0, hashed = 0; ; start += Size.ChunkUnits) {
        const end = Math.min(start + Size.ChunkUnits, message.length);
        const isLast = end === message.length;
        filled = encodeRange(message, start, end, encoding, buffer, filled);
        const size = isLast
          ? pad(blocks, filled, hashed + filled, hash.littleEndian)
          : filled & ~63;
        for (let at = 0; at < size; at += 64) compress(at);
        if (isLast) break;
        buffer.copyWithin(0, size, filled);
        filled -= size;
        hashed += size;
      }
    },
    digestWord: (hash, index) => (hash.littleEndian ? reverseBytes(state[index]) : state[index]),
  };
}

const hashers = /* @__PURE__ */ new Scratch(createHasher);

export function hashBytes(hash: BlockHash, data: Uint8Array): Bytes {
  checkBytes(data, "data");
  const hasher = hashers.borrow();
  hasher.absorb(hash, 0, data, "utf-8");
  const digest = new Uint8Array(hash.digestSize);
  for (let at = 0; at < digest.length; at += 4) {
    writeWord(digest, at, hasher.digestWord(hash, at / 4));
  }
  hashers.giveBack(hasher);
  return digest;
}

/**
 * Hashes four big-endian words followed by `message`, and passes 128 bits of the digest to `make`.
 */
// biome-ignore format: the four words read best as one row
export function hashAfterWords<T>(
  hash: BlockHash,
  a: number, b: number, c: number, d: number,
  message: string | Uint8Array,
  encoding: Encoding,
  make: FromWords<T>,
): T {
  const hasher = hashers.borrow();
  hasher.setWords(a, b, c, d);
  hasher.absorb(hash, 16, message, encoding);
  const result = make(
    hasher.digestWord(hash, 0),
    hasher.digestWord(hash, 1),
    hasher.digestWord(hash, 2),
    hasher.digestWord(hash, 3),
  );
  hashers.giveBack(hasher);
  return result;
}
