import { attempt } from "../helpers/attempt.js";
import { bufferMethods, isNode } from "./engine.js";
import { ShortCut } from "./short-cut.js";

// The runtime's ways to convert between strings and UTF-8.

interface Decoder {
  decode(bytes: Uint8Array): string;
}

/** Writes a text to the start of `buffer`, and returns true if all of it was written. */
type Encode = (text: string, buffer: Uint8Array) => boolean;

interface Runtime {
  TextEncoder: new () => { encodeInto(text: string, target: Uint8Array): { read: number } };
  TextDecoder: new () => Decoder;
}

function findDecoder(): Decoder | undefined {
  const found = new (globalThis as unknown as Runtime).TextDecoder();
  // Some polyfills ignore the bounds of a view, or turn an invalid byte into an ASCII character.
  const text = found.decode(Uint8Array.of(1, 0x61, 0xb0, 1).subarray(1, 3));
  return text === "a\ufffd" ? found : undefined;
}

const decoder = /* @__PURE__ */ new ShortCut(findDecoder);

/** Decodes UTF-8 with TextDecoder, but returns a result only if each byte became one character. */
export function runtimeDecode(bytes: Uint8Array): string | undefined {
  // Chromium's TextDecoder throws on shared and resizable memory.
  const text = attempt(() => decoder.get()?.decode(bytes));
  return text?.length === bytes.length ? text : undefined;
}

/** `count` writes a text, and returns a number that equals its length only if that succeeded. */
function encoderOf(count: (text: string, buffer: Uint8Array) => number): Encode {
  return (text, buffer) => {
    try {
      return count(text, buffer) === text.length;
    } catch {
      return false;
    }
  };
}

function findEncoder(): Encode | undefined {
  const found = new (globalThis as unknown as Runtime).TextEncoder();
  const encode = encoderOf((text, buffer) => found.encodeInto(text, buffer).read);
  // Some polyfills count bytes as read, cut a character in two, or ignore a view's bounds.
  const bytes = new Uint8Array(4);
  const verdicts = ["éa", "aé", "ab"].map((text) => encode(text, bytes.subarray(1, 3)));
  return `${verdicts} ${bytes}` === "false,false,true 0,97,98,0" ? encode : undefined;
}

export const runtimeEncoder: ShortCut<Encode> = /* @__PURE__ */ new ShortCut(findEncoder);

/**
 * Node's `write` starts in half the time of TextEncoder. Only recent versions let it write to a plain
 * `Uint8Array`. The others, such as Node 24.11, throw in the self-test.
 */
function findBufferEncoder(): Encode | undefined {
  const write = isNode() && bufferMethods()?.write;
  const bytes = new Uint8Array(4);
  if (!write || `${write.call(bytes, "aé")} ${bytes}` !== "3 97,195,169,0") return undefined;
  return encoderOf((text, buffer) => write.call(buffer, text));
}

/**
 * This encoder is only for ASCII, in a buffer that has at least four bytes to spare. `write` counts
 * bytes, and stops at a character that does not fit. Without space for the longest character, a text
 * that is not ASCII could be cut to exactly its own length, and would seem to be complete.
 */
export const runtimeBufferEncoder: ShortCut<Encode> = /* @__PURE__ */ new ShortCut(
  findBufferEncoder,
);
