import { isEngine } from "./engine.js";

// The standard toHex and fromHex, on the terms of engine.ts.

type ToHex = (bytes: ArrayLike<number>) => string | undefined;
type FromHex = (text: string) => Uint8Array<ArrayBuffer> | undefined;

// `undefined` and `null` mean what they do in codecs.ts.
let toHex: ToHex | null | undefined;
let fromHex: { run: FromHex; minLength: number } | null | undefined;

function findToHex(): ToHex | null {
  const standard = (Uint8Array.prototype as { toHex?(this: unknown): string }).toHex;
  if (!standard) return null;
  // Node's is slower than ours on long input.
  const maxSize = isEngine(/^Node\.js\//) ? 128 : Infinity;
  // Not through `attempt`: one more call shows in the time of 16 bytes.
  const run: ToHex = (bytes) => {
    try {
      return bytes.length <= maxSize ? standard.call(bytes) : undefined;
    } catch {
      return undefined;
    }
  };
  const isRight = run(Uint8Array.of(1, 0x0a, 0xff, 1).subarray(1, 3)) === "0aff";
  return isRight && run(Int8Array.of(1, 2)) === undefined ? run : null;
}

/** Lower-case hex, if the value is a `Uint8Array`, and the standard `toHex` is there and wins. */
export function hostToHex(value: ArrayLike<number>): string | undefined {
  if (toHex === undefined) {
    toHex = null;
    toHex = findToHex();
  }
  return toHex?.(value);
}

/** A polyfill may stop at a bad digit, take a sign, or read only the low byte of a character. */
const BAD_HEX = ["000z", "+1", "0\u0130"];

function findFromHex(): typeof fromHex {
  const standard = (Uint8Array as { fromHex?: FromHex }).fromHex;
  if (!standard) return null;
  // Not through `attempt`, for the same reason as toHex.
  const run: FromHex = (text) => {
    try {
      return standard(text);
    } catch {
      return undefined;
    }
  };
  if (`${run("0aFf")}` !== "10,255" || BAD_HEX.some(run)) return null;
  if (isEngine(/^Bun\/|Firefox\//)) return { run, minLength: 0 };
  // V8's costs as much as hundreds of digits before it starts, and Node's never catches up.
  return isEngine(/^Node\.js\//) ? null : { run, minLength: 256 };
}

/** The bytes of good hex, if the standard `fromHex` is there and wins at this length. */
export function hostFromHex(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (fromHex === undefined) {
    fromHex = null;
    fromHex = findFromHex();
  }
  return fromHex && text.length >= fromHex.minLength ? fromHex.run(text) : undefined;
}
