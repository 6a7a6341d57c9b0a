import { attempt } from "./attempt.js";

/**
 * A `Uint8Array` over a plain `ArrayBuffer`. Written this way, the type also works in TypeScript
 * before 5.7.
 */
export type Bytes = ReturnType<Uint8Array["slice"]>;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * Whether an array has lost its memory, as after `WebAssembly.Memory.grow`. It then looks empty, but
 * its methods throw.
 */
export function isDetached(bytes: Uint8Array): boolean {
  // This reads a byte, because optimized code in Node 20 can see the `length` from before the loss.
  // An arrow function would capture `bytes`, which costs an allocation on every call.
  return bytes[0] === undefined && !attempt(bytes.keys.bind(bytes));
}

// In a Firefox extension's content script, an array whose bytes belong to the page can be read and
// written by index. But `set` throws, and so does any method that constructs another array. Use
// these functions for an array that may be the caller's.

/** Works like `subarray`, and avoids the cost of a new view when the range is the whole array. */
export function rangeOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  const size = Math.min(end, bytes.length) - start;
  return size === bytes.length
    ? bytes
    : new Uint8Array(bytes.buffer, bytes.byteOffset + start, size);
}

/** Works like `target.set(bytes, at)`. The caller must have checked the bounds. */
export function copyInto(target: Uint8Array, bytes: Uint8Array, at: number): void {
  try {
    target.set(bytes, at);
  } catch {
    for (let index = 0; index < bytes.length; index++) target[at + index] = bytes[index];
  }
}
