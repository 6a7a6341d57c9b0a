import { isEngine } from "./engine.js";

// The standard fromHex, on the terms of engine.ts.

type FromHex = (text: string) => Uint8Array<ArrayBuffer> | undefined;

// `undefined` and `null` mean what they do in codecs.ts.
let fromHex: { run: FromHex; minSize: number } | null | undefined;

/** A polyfill may stop at a bad digit, take a sign, or read only the low byte of a character. */
const BAD_HEX = ["000z", "+1", "0\u0130"];

function findFromHex(): typeof fromHex {
  const standard = (Uint8Array as { fromHex?: FromHex }).fromHex;
  if (!standard) return null;
  // Not through `attempt`, for the reason that to-hex.ts gives.
  const run: FromHex = (text) => {
    try {
      return standard(text);
    } catch {
      return undefined;
    }
  };
  if (`${run("0aFf")}` !== "10,255" || BAD_HEX.some(run)) return null;
  if (isEngine(/^Bun\/|Firefox\//)) return { run, minSize: 0 };
  // V8's result is always outside the heap, which costs as much as hundreds of digits. A new array
  // of over 64 bytes is there too, and so Chromium's wins from that size. Node's never does.
  return isEngine(/^Node\.js\//) ? null : { run, minSize: 65 };
}

/** The bytes of good hex, if the standard `fromHex` wins. It spares an array of `sparedSize`. */
export function hostFromHex(text: string, sparedSize: number): Uint8Array<ArrayBuffer> | undefined {
  if (fromHex === undefined) {
    fromHex = null;
    fromHex = findFromHex();
  }
  return fromHex && sparedSize >= fromHex.minSize ? fromHex.run(text) : undefined;
}
