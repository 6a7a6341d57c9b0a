import { attempt } from "../helpers/attempt.js";
import { bufferMethods, isNode } from "./engine.js";
import { ShortCut } from "./short-cut.js";

// The runtime's ways to convert between strings and UTF-8.

interface Decoder {
  decode(bytes: Uint8Array): string;
}

interface Encoder {
  encodeInto(text: string, target: Uint8Array): { read: number; written: number };
}

/**
 * Writes a text to the start of `buffer`, and returns its size in bytes. Returns 0 if it does not fit,
 * or may have a lone surrogate, because an id must not depend on how a runtime treats those.
 */
type Encode = (text: string, buffer: Uint8Array) => number;

interface Runtime {
  TextEncoder: new () => Encoder;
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

/**
 * Is true if the engine can tell that a text has no lone surrogate. A regular expression could tell
 * that too, but takes about as long as encoding the text.
 */
function isWellFormed(text: string): boolean | undefined {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.();
}

function findEncoder(): Encode | undefined {
  const found = new (globalThis as unknown as Runtime).TextEncoder();
  const encode: Encode = (text, buffer) => {
    try {
      const { read, written } = found.encodeInto(text, buffer);
      // Only ASCII has one byte for each unit, and it needs no check.
      return read === text.length && (written === read || isWellFormed(text)) ? written : 0;
    } catch {
      return 0;
    }
  };
  // Some polyfills count bytes as read, cut a character in two, ignore a view's bounds, write "?" for
  // a lone surrogate, or encode each half of a pair alone. Only the last of these texts may pass.
  const bytes = new Uint8Array(11);
  const texts = ["é€😀aaaaa", "aaaaaaaaé", "\ud83d", "é€😀"];
  const sizes = texts.map((text) => encode(text, bytes.subarray(1, 10)));
  const expected = `0,0,0,${isWellFormed("") ? 9 : 0} 0,195,169,226,130,172,240,159,152,128,0`;
  return `${sizes} ${bytes}` === expected ? encode : undefined;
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
  return (text, buffer) => {
    try {
      return write.call(buffer, text) === text.length ? text.length : 0;
    } catch {
      return 0;
    }
  };
}

/**
 * This encoder is only for ASCII, in a buffer that has at least four bytes to spare. `write` counts
 * bytes, and stops at a character that does not fit. Without space for the longest character, a text
 * that is not ASCII could be cut to exactly its own length, and would seem to be complete.
 */
export const runtimeBufferEncoder: ShortCut<Encode> = /* @__PURE__ */ new ShortCut(
  findBufferEncoder,
);
