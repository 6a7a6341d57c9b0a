import { type Bytes, rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { isLittleEndian } from "../runtime/engine.js";
import { runtimeEncoder } from "../runtime/text-codecs.js";
import { Char, isSurrogate } from "./characters.js";

// Long text goes to the runtime's encoder. The loops take short text, and everything that the runtime
// cannot do, because some engines have no TextEncoder.

/** How a string becomes bytes. */
export type Encoding = "utf-8" | "utf-16le";

export const MAX_BYTES_PER_UNIT = 3;

/** What `narrowText` writes for a character that does not fit in a byte. */
export const NOT_ASCII = 0xff;

export const enum TextBuffer {
  Size = 16_384,
}

/** Holds a text's bytes for a moment, before they are copied to where they belong. */
export const textBuffers: Scratch<Bytes> = /* @__PURE__ */ new Scratch(
  () => new Uint8Array(TextBuffer.Size),
);

/** Below these lengths, a loop is finished before the runtime's copy would be. */
const enum MinLength {
  Copy = 64,
  Widen = 192,
}

/**
 * Lets the runtime write part of a text as UTF-8. Returns the size in bytes, or 0 if the runtime was
 * not used or declined. Anything in `target` from `at` on may be overwritten.
 */
function runtimeWriteUtf8(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  if (end - start < MinLength.Copy) return 0;
  return runtimeEncoder.get()?.(text.slice(start, end), target.subarray(at)) ?? 0;
}

/** Writes one byte for each code unit. ASCII is unchanged, and anything else is above 0x7f. */
export function narrowText(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): void {
  if (runtimeWriteUtf8(text, start, end, target, at) === end - start) return;
  for (let index = start; index < end; index++, at++) {
    target[at] = Math.min(text.charCodeAt(index), NOT_ASCII);
  }
}

/** Writes a text as one byte for each character. Returns false if it is not all ASCII. */
export function copyAscii(text: string, target: Uint8Array, at: number): boolean {
  if (runtimeWriteUtf8(text, 0, text.length, target, at) === text.length) return true;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) return false;
    target[at + index] = unit;
  }
  return true;
}

/**
 * Returns the code point of the surrogate pair at `index`. A lone half gives U+FFFD, as in .NET.
 * `codePointAt` must not be used: in Node 24 and 26, optimized code lets it read past the end of a
 * sliced string, which gives a wrong id. test/runtimes/sliced-name.js shows that.
 */
function pairAround(text: string, index: number): number {
  const start = text.charCodeAt(index) < 0xdc00 ? index : index - 1;
  const high = text.charCodeAt(start) ^ 0xd800;
  const low = text.charCodeAt(start + 1) ^ 0xdc00;
  return (high | low) < 0x400 ? 0x10000 + (high << 10) + low : Char.Replacement;
}

/** Writes a code point from U+0800 up, and returns the position after it (RFC 3629, section 3). */
function writeLongSequence(code: number, target: Uint8Array, at: number): number {
  if (code < 0x10000) {
    target[at++] = 0xe0 | (code >> 12);
  } else {
    target[at++] = 0xf0 | (code >> 18);
    target[at++] = 0x80 | ((code >> 12) & 0x3f);
  }
  target[at++] = 0x80 | ((code >> 6) & 0x3f);
  target[at++] = 0x80 | (code & 0x3f);
  return at;
}

function writeUtf8(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  const size = runtimeWriteUtf8(text, start, end, target, at);
  if (size > 0) return at + size;
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      target[at] = unit;
      at++;
    } else if (unit < 0x800) {
      target[at] = 0xc0 | (unit >> 6);
      target[at + 1] = 0x80 | (unit & 0x3f);
      at += 2;
    } else {
      const code = isSurrogate(unit) ? pairAround(text, index) : unit;
      const isWrittenAlready = code > 0xffff && unit >= 0xdc00;
      if (!isWrittenAlready) at = writeLongSequence(code, target, at);
    }
  }
  return at;
}

const IS_LITTLE_ENDIAN = /* @__PURE__ */ isLittleEndian();

/** Writes ASCII as UTF-16 in two bulk copies, which take an eighth of the time of a loop. */
function runtimeWidenAscii(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): boolean {
  const length = end - start;
  if (length < MinLength.Widen || !IS_LITTLE_ENDIAN) return false;
  const kept = textBuffers.borrow();
  const ascii = length <= kept.length ? kept.subarray(0, length) : new Uint8Array(length);
  const isAscii = runtimeWriteUtf8(text, start, end, ascii, 0) === length;
  if (isAscii) new Uint16Array(target.buffer, target.byteOffset + at, length).set(ascii);
  textBuffers.giveBack(kept);
  return isAscii;
}

function replaceLoneSurrogates(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): void {
  for (let index = start; index < end; index++, at += 2) {
    if (isSurrogate(text.charCodeAt(index)) && pairAround(text, index) === Char.Replacement) {
      target[at] = Char.Replacement & 0xff;
      target[at + 1] = Char.Replacement >> 8;
    }
  }
}

function writeUtf16(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  if (runtimeWidenAscii(text, start, end, target, at)) return at + 2 * (end - start);
  let allBits = 0;
  for (let index = start, to = at; index < end; index++, to += 2) {
    const unit = text.charCodeAt(index);
    allBits |= unit;
    target[to] = unit;
    target[to + 1] = unit >> 8;
  }
  if (allBits >= 0xd800) replaceLoneSurrogates(text, start, end, target, at);
  return at + 2 * (end - start);
}

/**
 * Encodes the range from `start` to `end` of a string, or copies that range of a byte array.
 * Returns the position after the output. The range may end in the middle of a surrogate pair.
 */
export function encodeRange(
  source: string | Uint8Array,
  start: number,
  end: number,
  encoding: Encoding,
  target: Uint8Array,
  at: number,
): number {
  if (typeof source !== "string") {
    target.set(rangeOf(source, start, end), at);
    return at + end - start;
  }
  return encoding === "utf-8"
    ? writeUtf8(source, start, end, target, at)
    : writeUtf16(source, start, end, target, at);
}
