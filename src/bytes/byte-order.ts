import { wrongWord } from "../errors/checks.js";
import { type Fields, type FromWords, wordA, wordB, wordC, wordD } from "./fields.js";

/**
 * The order of a GUID's 16 bytes. In `"rfc"` order, the bytes follow the text from left to right.
 * In `"windows"` order, the bytes of each of the first three groups are reversed, as in the C
 * `GUID` struct and .NET's `ToByteArray()`.
 */
export type ByteOrder = "windows" | "rfc";

export function checkOrder(order: unknown = "windows"): ByteOrder {
  if (order === "windows" || order === "rfc") return order;
  throw wrongWord("order", '"windows" or "rfc"', order);
}

function swapBytePairs(word: number): number {
  return ((word & 0xff00ff) << 8) | ((word >>> 8) & 0xff00ff);
}

export function reverseBytes(word: number): number {
  return swapBytePairs((word << 16) | (word >>> 16));
}

// The two byte orders differ only in the first two words. Each of these functions converts its word
// from the order of the text to `order`. Calling it again converts the word back.

export function reorderA(a: number, order: ByteOrder): number {
  return order === "windows" ? reverseBytes(a) : a;
}

export function reorderB(b: number, order: ByteOrder): number {
  return order === "windows" ? swapBytePairs(b) : b;
}

/** Reads four bytes as a big-endian word. */
export function readWord(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

export function writeWord(target: Uint8Array, at: number, word: number): void {
  target[at] = word >> 24;
  target[at + 1] = word >> 16;
  target[at + 2] = word >> 8;
  target[at + 3] = word;
}

/** Reads 16 bytes. The caller must have checked the bounds. */
export function readBytes<T>(
  bytes: Uint8Array,
  at: number,
  order: ByteOrder,
  make: FromWords<T>,
): T {
  return make(
    reorderA(readWord(bytes, at), order),
    reorderB(readWord(bytes, at + 4), order),
    readWord(bytes, at + 8),
    readWord(bytes, at + 12),
  );
}

/** Writes 16 bytes. The caller must have checked the bounds. */
// biome-ignore format: the four words read best as one row
export function writeWords(
  a: number, b: number, c: number, d: number,
  target: Uint8Array, at: number, order: ByteOrder,
): void {
  writeWord(target, at, reorderA(a, order));
  writeWord(target, at + 4, reorderB(b, order));
  writeWord(target, at + 8, c);
  writeWord(target, at + 12, d);
}

/** Writes a GUID's fields as 16 bytes. Calling `writeWords` here would be a quarter slower. */
export function writeBytes(fields: Fields, target: Uint8Array, at: number, order: ByteOrder): void {
  writeWord(target, at, reorderA(wordA(fields), order));
  writeWord(target, at + 4, reorderB(wordB(fields), order));
  writeWord(target, at + 8, wordC(fields));
  writeWord(target, at + 12, wordD(fields));
}
