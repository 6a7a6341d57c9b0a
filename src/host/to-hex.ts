import { isBytes } from "../errors/checks.js";
import { attempt, mayBeNode } from "./engine.js";

// The standard toHex and Node's Buffer, on the terms of engine.ts.

type ToHex = (value: ArrayLike<number>) => string | undefined;

interface Runtime {
  Buffer: { prototype: { hexSlice(this: unknown, start: number, end: number): string } };
}

// `undefined` and `null` mean what they do in codecs.ts.
let toHex: ToHex | null | undefined;

function encodesRightly(encode: ToHex): boolean {
  return encode(Uint8Array.of(1, 0x0a, 0xff, 1).subarray(1, 3)) === "0aff";
}

function findStandardToHex(): ToHex | null {
  const standard = (Uint8Array.prototype as { toHex?(this: unknown): string }).toHex;
  if (!standard) return null;
  // Not through `attempt`: one more call shows in the time of 16 bytes.
  const run: ToHex = (value) => {
    try {
      return standard.call(value);
    } catch {
      return undefined;
    }
  };
  return encodesRightly(run) && run(Int8Array.of(1, 2)) === undefined ? run : null;
}

/** Node's Buffer where it wins, and else `standard`. */
function findBufferToHex(standard: ToHex | null): ToHex | null {
  // `hexSlice` does the work of toString("hex"), and the slow polyfills of Buffer lack it. A bare
  // `Buffer` would make some bundlers add one.
  const { hexSlice } = (globalThis as unknown as Runtime).Buffer.prototype;
  if (!encodesRightly((bytes) => hexSlice.call(bytes, 0, bytes.length))) return null;
  // Its call costs more than a few bytes take in toHex, or in encode-short.ts, which unrolls 16.
  const wins = (size: number): boolean => (standard ? size > 32 : size > 10 && size !== 16);
  return (value) => {
    try {
      if (wins(value.length) && isBytes(value)) return hexSlice.call(value, 0, value.length);
      return standard?.(value);
    } catch {
      return undefined;
    }
  };
}

function findToHex(): ToHex | null {
  const standard = findStandardToHex();
  // Only Node's Buffer is worth using. Deno's, for example, is slow because it is written in JavaScript.
  if (!mayBeNode()) return standard;
  return attempt(() => findBufferToHex(standard)) ?? standard;
}

/** Lower-case hex, if the value is a `Uint8Array`, and the host has a faster way at its size. */
export function runtimeToHex(value: ArrayLike<number>): string | undefined {
  if (toHex === undefined) {
    toHex = null;
    toHex = findToHex();
  }
  return toHex?.(value);
}
