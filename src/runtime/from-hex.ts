import { attempt } from "../helpers/attempt.js";
import { isEngine } from "./engine.js";

// The runtime's own hex decoders: the standard `fromHex` and `setFromHex`, and `Buffer`. Each one is
// used only after a self-test, and our own decoder runs whenever it throws or gives no result. The
// exported functions use try and catch directly, because `attempt` is measurably slower on short input.

type FromHex = (text: string) => Uint8Array<ArrayBuffer> | undefined;

/** Fills an array that has one byte for every two characters, and returns whether the hex is valid. */
type FillFromHex = (text: string, bytes: Uint8Array) => boolean;

interface Runtime {
  Buffer: {
    byteLength(text: string): number;
    prototype: { hexWrite(text: string, offset: number, size: number): number };
  };
}

interface StandardUint8Array {
  fromHex: FromHex;
  prototype: { setFromHex(text: string): { written: number } };
}

// `undefined` means that we have not looked for the function yet. `null` means that there is none,
// or that its self-test is running: a call from inside the self-test must not start another one.
let fromHex: FromHex | null | undefined;
let fillFromHex: FillFromHex | null | undefined;
let minFromHexSize = 0;

/** A polyfill may stop at a bad digit, accept a sign, or read only the low byte of a character. */
const BAD_HEX = ["000z", "+1", "0\u0130"];

/** A function that the runtime lacks fails this test too, because the call throws. */
function passesSelfTest(decode: FromHex): boolean {
  const run: FromHex = (text) => attempt(() => decode(text));
  return `${run("0aFf")}` === "10,255" && !BAD_HEX.some(run);
}

function findFromHex(): FromHex | null {
  const standard = (Uint8Array as unknown as StandardUint8Array).fromHex;
  // V8 allocates the result of `fromHex` outside its heap, which costs as much as decoding hundreds
  // of digits. Any new array of more than 64 bytes has that cost, so in Chromium `fromHex` wins from
  // that size on. In Node it never wins.
  if (!isEngine(/^Bun\/|Firefox\//)) minFromHexSize = 65;
  return !isEngine(/^Node\.js\//) && passesSelfTest(standard) ? standard : null;
}

/** Decodes valid hex of `size` bytes into a new array, if the runtime is faster at that size. */
export function runtimeFromHex(text: string, size: number): Uint8Array<ArrayBuffer> | undefined {
  if (fromHex === undefined) {
    fromHex = null;
    fromHex = findFromHex();
  }
  try {
    return size >= minFromHexSize ? fromHex?.(text) : undefined;
  } catch {
    return undefined;
  }
}

function fastestFill(): FillFromHex {
  const isNode = isEngine(/^Node\.js\//);
  // Node 20 has neither a user agent nor `setFromHex`, so it keeps our own decoder.
  if (!isNode && !isEngine(/^Bun\//)) {
    const { setFromHex } = (Uint8Array as unknown as StandardUint8Array).prototype;
    return (text, bytes) => setFromHex.call(bytes, text).written === bytes.length;
  }
  // `hexWrite` does the work of write(text, "hex"), and the slow polyfills of Buffer lack it. It stops
  // at a bad digit, but it reads only the low byte of a character, so it would take "\u0130" for "0".
  // Node finds such characters fastest with a regular expression, and Bun by counting UTF-8 bytes.
  const { byteLength, prototype } = (globalThis as unknown as Runtime).Buffer;
  return (text, bytes) =>
    (isNode ? !/[\u0100-\uffff]/.test(text) : byteLength(text) === text.length) &&
    prototype.hexWrite.call(bytes, text, 0, bytes.length) === bytes.length;
}

function findFillFromHex(): FillFromHex | null {
  const fill = fastestFill();
  const decode: FromHex = (text) => {
    const bytes = new Uint8Array(text.length / 2);
    return fill(text, bytes) ? bytes : undefined;
  };
  return passesSelfTest(decode) ? fill : null;
}

/** Lets the runtime decode hex into `bytes`. If the result is false, they may be partly written. */
export function runtimeFillFromHex(text: string, bytes: Uint8Array): boolean {
  if (fillFromHex === undefined) {
    fillFromHex = null;
    fillFromHex = attempt(findFillFromHex) ?? null;
  }
  try {
    return fillFromHex?.(text, bytes) ?? false;
  } catch {
    return false;
  }
}
