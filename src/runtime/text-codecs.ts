import { attempt } from "../helpers/attempt.js";

// The runtime's TextEncoder and TextDecoder. Each is used only after a self-test, and our own code
// runs whenever it throws or gives no result.

type Decode = (bytes: Uint8Array) => string;
type CopyAscii = (text: string, buffer: Uint8Array) => boolean;

interface Runtime {
  TextEncoder: new () => { encodeInto(text: string, target: Uint8Array): { read: number } };
  TextDecoder: new () => { decode: Decode };
}

// `undefined` means that we have not looked for the function yet. `null` means that there is none,
// or that its self-test is running: a call from inside the self-test must not start another one.
let decoder: { decode: Decode } | null | undefined;
let encoder: CopyAscii | null | undefined;
let isBun: boolean | undefined;

/** Below this length, calling TextEncoder costs more than copying in a loop. */
const MIN_ENCODER_LENGTH = 64;

/** Whether TextDecoder builds even a short string faster than `String.fromCharCode` does. */
export function decodesShortText(): boolean {
  // This avoids `navigator`, because Node takes as long to load it as to run a hundred first calls.
  isBun ??= "Bun" in globalThis;
  return isBun;
}

function findDecoder(): typeof decoder {
  const found = new (globalThis as unknown as Runtime).TextDecoder();
  // Some polyfills ignore the bounds of a view, or turn an invalid byte into an ASCII character.
  return found.decode(Uint8Array.of(1, 0x61, 0xb0, 1).subarray(1, 3)) === "a\ufffd" ? found : null;
}

/** Decodes UTF-8 with TextDecoder, but returns a result only if each byte became one character. */
export function runtimeDecode(bytes: Uint8Array): string | undefined {
  if (decoder === undefined) {
    decoder = null;
    decoder = attempt(findDecoder) ?? null;
  }
  // Chromium's TextDecoder throws on shared and resizable memory.
  const text = attempt(() => decoder?.decode(bytes));
  return text?.length === bytes.length ? text : undefined;
}

function findEncoder(): CopyAscii | null {
  const found = new (globalThis as unknown as Runtime).TextEncoder();
  // The buffer has one byte for each character, so the text fits only if it is all ASCII.
  const copy: CopyAscii = (text, buffer) =>
    attempt(() => found.encodeInto(text, buffer).read) === text.length;
  // Some polyfills count bytes as read, cut a character in two, or ignore a view's bounds.
  const bytes = new Uint8Array(4);
  const verdicts = ["éa", "aé", "ab"].map((text) => copy(text, bytes.subarray(1, 3)));
  return `${verdicts} ${bytes}` === "false,false,true 0,97,98,0" ? copy : null;
}

/** Copies part of a text with TextEncoder. Returns false if it was not used, or found non-ASCII. */
export function runtimeCopyAscii(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): boolean {
  const length = end - start;
  if (length < MIN_ENCODER_LENGTH) return false;
  if (encoder === undefined) {
    encoder = null;
    encoder = attempt(findEncoder) ?? null;
  }
  return encoder?.(text.slice(start, end), target.subarray(at, at + length)) ?? false;
}
