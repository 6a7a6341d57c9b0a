import { attempt } from "./engine.js";

// TextEncoder and TextDecoder, on the terms of engine.ts.

type Decode = (bytes: Uint8Array) => string;
type CopyAscii = (text: string, buffer: Uint8Array) => boolean;

interface Runtime {
  TextEncoder: new () => { encodeInto(text: string, target: Uint8Array): { read: number } };
  TextDecoder: new () => { decode: Decode };
}

// `undefined` is not yet looked for. `null` is not to be had, or on trial: a call that the trial
// itself causes must not start another.
let decoder: { decode: Decode } | null | undefined;
let encoder: CopyAscii | null | undefined;
let isBun: boolean | undefined;

/** Below this length, a call of the encoder costs more than the loop that it saves. */
const MIN_ENCODER_LENGTH = 64;

/** Whether the decoder makes even a short string faster than `String.fromCharCode` does. */
export function decodesShortText(): boolean {
  // Not by `navigator`, which takes Node as long to load as a hundred first calls take to run.
  isBun ??= "Bun" in globalThis;
  return isBun;
}

function findDecoder(): typeof decoder {
  const found = new (globalThis as unknown as Runtime).TextDecoder();
  // Some polyfills ignore a view's bounds, or make ASCII of a byte that is no character.
  return found.decode(Uint8Array.of(1, 0x61, 0xb0, 1).subarray(1, 3)) === "a\ufffd" ? found : null;
}

/** Lets the host read bytes as UTF-8. It gives nothing unless there is a character for each byte. */
export function runtimeDecode(bytes: Uint8Array): string | undefined {
  if (decoder === undefined) {
    decoder = null;
    decoder = attempt(findDecoder) ?? null;
  }
  // Chromium's throws on shared and resizable memory.
  const text = attempt(() => decoder?.decode(bytes));
  return text?.length === bytes.length ? text : undefined;
}

function findEncoder(): CopyAscii | null {
  const found = new (globalThis as unknown as Runtime).TextEncoder();
  // With room for one byte a character, only ASCII fits whole.
  const copy: CopyAscii = (text, buffer) =>
    attempt(() => found.encodeInto(text, buffer).read) === text.length;
  // Some polyfills count bytes as read, cut a character in two, or ignore a view's bounds.
  const bytes = new Uint8Array(4);
  const verdicts = ["éa", "aé", "ab"].map((text) => copy(text, bytes.subarray(1, 3)));
  return `${verdicts} ${bytes}` === "false,false,true 0,97,98,0" ? copy : null;
}

/** Lets the host copy a range of a text. False if it did not, or if the range is not all ASCII. */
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
