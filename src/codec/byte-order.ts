import { refuse } from "../checks.js";
import { words } from "./words.js";

/**
 * `"windows"` is the C `GUID` struct and .NET's `ToByteArray()`: the first three groups are
 * little-endian. `"rfc"` is the order of the text.
 */
export type ByteOrder = "windows" | "rfc";

export function checkOrder(order: unknown = "windows"): ByteOrder {
  return order === "windows" || order === "rfc"
    ? order
    : refuse("order", '"windows" or "rfc"', order, "string");
}

function swapBytePairs(word: number): number {
  return ((word & 0xff00ff) << 8) | ((word >>> 8) & 0xff00ff);
}

export function reverseBytes(word: number): number {
  return swapBytePairs((word << 16) | (word >>> 16));
}

/** The one byte swap: turns `words` from RFC order into `order`, or back. */
export function reorder(order: ByteOrder): void {
  if (order === "windows") {
    words[0] = reverseBytes(words[0]);
    words[1] = swapBytePairs(words[1]);
  }
}

/** Fills `words` from 16 bytes. The caller has checked the room. */
export function readBytes(bytes: Uint8Array, at: number, order: ByteOrder): void {
  for (let index = 0; index < 16; index++) {
    words[index >> 2] = (words[index >> 2] << 8) | bytes[at + index];
  }
  reorder(order);
}

/** Writes `words` as 16 bytes, and uses them up. The caller has checked the room. */
export function writeBytes(target: Uint8Array, at: number, order: ByteOrder): void {
  reorder(order);
  for (let index = 0; index < 16; index++) {
    target[at + index] = words[index >> 2] >> (24 - 8 * (index & 3));
  }
}

/** As `readBytes`, a word at a time, for lists. */
export function readView(view: DataView, at: number, order: ByteOrder): void {
  words[0] = view.getInt32(at);
  words[1] = view.getInt32(at + 4);
  words[2] = view.getInt32(at + 8);
  words[3] = view.getInt32(at + 12);
  reorder(order);
}

/** As `writeBytes`, a word at a time, for lists. */
export function writeView(view: DataView, at: number, order: ByteOrder): void {
  reorder(order);
  view.setInt32(at, words[0]);
  view.setInt32(at + 4, words[1]);
  view.setInt32(at + 8, words[2]);
  view.setInt32(at + 12, words[3]);
}
