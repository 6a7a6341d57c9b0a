// Every size at which the hex functions change their route, counted in bytes of binary data. Most of
// them depend on what a call into the runtime costs, and bench/sweeps.js times both sides of those.

export const enum EncodeSize {
  /**
   * Up to this size, `encodeHex` builds its string without the large table. Every common digest
   * fits, so a program that encodes only digests never creates that table.
   */
  MaxShortString = 64,
  /**
   * Up to this size, `encodeHexInto` looks up one byte at a time, and not two. Node 20 would gain
   * from a lower limit, but Bun would lose up to a fifth.
   */
  MaxPairLoop = 100,
  /**
   * Up to this size, the large table's encoder keeps a view of its output for each size. Beyond it,
   * a new view costs little beside the encoding, and keeping them all would take a megabyte.
   */
  MaxKeptView = 512,
  /** In Node, our own encoder is finished before a call to `Buffer` would be, up to this size. */
  MaxOwnBeforeBuffer = 10,
  /** In Node, `toHex` is finished before a call to `Buffer` would be, up to this size. */
  MaxToHexBeforeBuffer = 32,
  /** The size of a GUID, for which `hexOf16` is unrolled and beats `Buffer` too. It cannot change. */
  Unrolled = 16,
  /**
   * The large table encodes this much at a time. It must be even, and at most 8,192: without
   * `TextDecoder`, each digit of a chunk becomes an argument, and too many overflow the stack.
   */
  Chunk = 8192,
}

export const enum DecodeSize {
  /** Up to this size, a plain loop is finished before a call into the runtime would be. */
  MaxLoop = 24,
  /** The loop fills a new array without a copy, so for `decodeHex` it wins up to this size. */
  MaxLoopToNewArray = 32,
  /** Outside Node, the loop is finished before `TextEncoder` would be, up to this size. */
  MaxLoopBeforeTextEncoder = 64,
  /**
   * V8 allocates the result of `fromHex` outside its heap, which costs as much as decoding hundreds
   * of digits. Any new array from this size on has that cost, so only then does `fromHex` win.
   */
  MinFromHexInV8 = 65,
  /** `decodeHexInto` keeps no larger buffer, so that one huge call does not hold memory for ever. */
  MaxKeptBuffer = 2_097_152,
  /**
   * The large table decodes this much at a time. It must be a power of two, because the decoder
   * makes a bit mask from it. Any other size gives wrong bytes.
   */
  Chunk = 8192,
}
