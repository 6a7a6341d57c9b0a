import { rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { isLittleEndian } from "../runtime/engine.js";
import { runtimeEncoder } from "../runtime/text-codecs.js";
import { Char, isSurrogate, utf8SizeOf } from "./characters.js";

// These encoders are written by hand, because some engines have no TextEncoder, and because an id
// must not depend on how a polyfill treats a lone surrogate.

/** How a string becomes bytes. */
export type Encoding = "utf-8" | "utf-16le";

export const MAX_BYTES_PER_UNIT = 3;

/** What `narrowText` writes for a character that does not fit in a byte. */
export const NOT_ASCII = 0xff;

/** Below these lengths, a loop is finished before the runtime's copy would be. */
const enum MinLength {
  Copy = 64,
  Widen = 192,
}

/** Lets the runtime copy part of a text. Returns false if it was not used, or found non-ASCII. */
function runtimeCopyAscii(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): boolean {
  const length = end - start;
  if (length < MinLength.Copy) return false;
  // The view has one byte for each character, so the text fits only if it is all ASCII.
  return runtimeEncoder.get()?.(text.slice(start, end), target.subarray(at, at + length)) ?? false;
}

/** Writes one byte for each code unit. ASCII is unchanged, and anything else is above 0x7f. */
export function narrowText(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): void {
  if (runtimeCopyAscii(text, start, end, target, at)) return;
  for (let index = start; index < end; index++, at++) {
    target[at] = Math.min(text.charCodeAt(index), NOT_ASCII);
  }
}

/** Writes a text as one byte for each character. Returns false if it is not all ASCII. */
export function copyAscii(text: string, target: Uint8Array, at: number): boolean {
  if (runtimeCopyAscii(text, 0, text.length, target, at)) return true;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) return false;
    target[at + index] = unit;
  }
  return true;
}

/**
 * Returns the code point of the surrogate pair at `index`. A lone half gives U+FFFD, as in .NET.
 */
function pairAround(text: string, index: number): number {
  const isHigh = text.charCodeAt(index) < 0xdc00;
  const code = text.codePointAt(isHigh ? index : index - 1) ?? 0;
  return code > 0xffff ? code : Char.Replacement;
}

/**
 * Writes a non-ASCII code point as UTF-8, and returns the position after it (RFC 3629, section 3).
 */
function writeSequence(code: number, target: Uint8Array, at: number): number {
  const size = utf8SizeOf(code);
  for (let index = size - 1; index > 0; index--) {
    target[at + index] = 0x80 | (code & 0x3f);
    code >>= 6;
  }
  // The first byte starts with as many 1 bits as the sequence has bytes.
  target[at] = (0xff00 >> size) | code;
  return at + size;
}

function writeUtf8(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): number {
  if (runtimeCopyAscii(text, start, end, target, at)) return at + end - start;
  for (let index = start; index < end; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      target[at] = unit;
      at++;
    } else {
      const code = isSurrogate(unit) ? pairAround(text, index) : unit;
      const isWrittenAlready = code > 0xffff && unit >= 0xdc00;
      if (!isWrittenAlready) at = writeSequence(code, target, at);
    }
  }
  return at;
}

const IS_LITTLE_ENDIAN = /* @__PURE__ */ isLittleEndian();
const asciiBuffers = /* @__PURE__ */ new Scratch(() => new Uint8Array(4096));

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
  const kept = asciiBuffers.borrow();
  const ascii = length <= kept.length ? kept.subarray(0, length) : new Uint8Array(length);
  const isAscii = runtimeCopyAscii(text, start, end, ascii, 0);
  if (isAscii) new Uint16Array(target.buffer, target.byteOffset + at, length).set(ascii);
  asciiBuffers.giveBack(kept);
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
