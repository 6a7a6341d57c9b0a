import type { FromWords } from "../bytes/fields.js";
import { Char, contentEnd, contentStart } from "../encodings/characters.js";
import { DIGIT_VALUES, readAsciiQuad, readQuad } from "../hex/digits.js";
import { joinGroups, Limit, readGroups } from "./grammar.js";
import {
  B,
  D,
  D_QUADS,
  type GuidText,
  type Layout,
  N,
  N_QUADS,
  P,
  patternOf,
  X,
} from "./layouts.js";

// These parsers return a result or `undefined`, and never explain a failure, which keeps them fast.
// They avoid loops, because a loop over a string is slow in Firefox.

const PLAIN_D = /* @__PURE__ */ patternOf(D);
const LOWER_CASE_D = /* @__PURE__ */ patternOf(D, "[0-9a-f]");
const PLAIN_X = /* @__PURE__ */ patternOf(X);

function hasDashes(text: string, at: number): boolean {
  return (
    text.charCodeAt(at + 8) === Char.Dash &&
    text.charCodeAt(at + 13) === Char.Dash &&
    text.charCodeAt(at + 18) === Char.Dash &&
    text.charCodeAt(at + 23) === Char.Dash
  );
}

const enum Index {
  /** Masking never changes a real index, but tells the engine that adding to it cannot overflow. */
  Mask = 0x3fffffff,
}

// The next two functions are unrolled and separate, for speed. With eight calls of `readQuad`, V8
// stops inlining `make`. One shared function is a quarter slower in Chromium.

/** Reads the 32 characters of format N from `start` on. */
// biome-ignore format: two rows for each four digits
export function readN<T>(text: string, start: number, make: FromWords<T>): T | undefined {
  const hex = DIGIT_VALUES;
  const at = start & Index.Mask;
  const a1 = hex[text.charCodeAt(at + 0)] << 12 | hex[text.charCodeAt(at + 1)] << 8
    | hex[text.charCodeAt(at + 2)] << 4 | hex[text.charCodeAt(at + 3)];
  const a2 = hex[text.charCodeAt(at + 4)] << 12 | hex[text.charCodeAt(at + 5)] << 8
    | hex[text.charCodeAt(at + 6)] << 4 | hex[text.charCodeAt(at + 7)];
  const b1 = hex[text.charCodeAt(at + 8)] << 12 | hex[text.charCodeAt(at + 9)] << 8
    | hex[text.charCodeAt(at + 10)] << 4 | hex[text.charCodeAt(at + 11)];
  const b2 = hex[text.charCodeAt(at + 12)] << 12 | hex[text.charCodeAt(at + 13)] << 8
    | hex[text.charCodeAt(at + 14)] << 4 | hex[text.charCodeAt(at + 15)];
  const c1 = hex[text.charCodeAt(at + 16)] << 12 | hex[text.charCodeAt(at + 17)] << 8
    | hex[text.charCodeAt(at + 18)] << 4 | hex[text.charCodeAt(at + 19)];
  const c2 = hex[text.charCodeAt(at + 20)] << 12 | hex[text.charCodeAt(at + 21)] << 8
    | hex[text.charCodeAt(at + 22)] << 4 | hex[text.charCodeAt(at + 23)];
  const d1 = hex[text.charCodeAt(at + 24)] << 12 | hex[text.charCodeAt(at + 25)] << 8
    | hex[text.charCodeAt(at + 26)] << 4 | hex[text.charCodeAt(at + 27)];
  const d2 = hex[text.charCodeAt(at + 28)] << 12 | hex[text.charCodeAt(at + 29)] << 8
    | hex[text.charCodeAt(at + 30)] << 4 | hex[text.charCodeAt(at + 31)];
  if ((a1 | a2 | b1 | b2 | c1 | c2 | d1 | d2) < 0) return undefined;
  return make(a1 << 16 | a2, b1 << 16 | b2, c1 << 16 | c2, d1 << 16 | d2);
}

// biome-ignore format: two rows for each four digits
function readDigitsOfD<T>(text: string, start: number, make: FromWords<T>): T | undefined {
  const hex = DIGIT_VALUES;
  const at = start & Index.Mask;
  const a1 = hex[text.charCodeAt(at + 0)] << 12 | hex[text.charCodeAt(at + 1)] << 8
    | hex[text.charCodeAt(at + 2)] << 4 | hex[text.charCodeAt(at + 3)];
  const a2 = hex[text.charCodeAt(at + 4)] << 12 | hex[text.charCodeAt(at + 5)] << 8
    | hex[text.charCodeAt(at + 6)] << 4 | hex[text.charCodeAt(at + 7)];
  const b1 = hex[text.charCodeAt(at + 9)] << 12 | hex[text.charCodeAt(at + 10)] << 8
    | hex[text.charCodeAt(at + 11)] << 4 | hex[text.charCodeAt(at + 12)];
  const b2 = hex[text.charCodeAt(at + 14)] << 12 | hex[text.charCodeAt(at + 15)] << 8
    | hex[text.charCodeAt(at + 16)] << 4 | hex[text.charCodeAt(at + 17)];
  const c1 = hex[text.charCodeAt(at + 19)] << 12 | hex[text.charCodeAt(at + 20)] << 8
    | hex[text.charCodeAt(at + 21)] << 4 | hex[text.charCodeAt(at + 22)];
  const c2 = hex[text.charCodeAt(at + 24)] << 12 | hex[text.charCodeAt(at + 25)] << 8
    | hex[text.charCodeAt(at + 26)] << 4 | hex[text.charCodeAt(at + 27)];
  const d1 = hex[text.charCodeAt(at + 28)] << 12 | hex[text.charCodeAt(at + 29)] << 8
    | hex[text.charCodeAt(at + 30)] << 4 | hex[text.charCodeAt(at + 31)];
  const d2 = hex[text.charCodeAt(at + 32)] << 12 | hex[text.charCodeAt(at + 33)] << 8
    | hex[text.charCodeAt(at + 34)] << 4 | hex[text.charCodeAt(at + 35)];
  if ((a1 | a2 | b1 | b2 | c1 | c2 | d1 | d2) < 0) return undefined;
  return make(a1 << 16 | a2, b1 << 16 | b2, c1 << 16 | c2, d1 << 16 | d2);
}

/** Reads the 36 characters of format D from `start` on. */
export function readD<T>(text: string, start: number, make: FromWords<T>): T | undefined {
  return hasDashes(text, start) ? readDigitsOfD(text, start, make) : undefined;
}

/** Reads four of the last eight bytes of format X, which are five characters apart. */
// biome-ignore format: a row for each byte
function readXBytes(text: string, at: number): number {
  const hex = DIGIT_VALUES;
  return hex[text.charCodeAt(at)] << 28 | hex[text.charCodeAt(at + 1)] << 24
    | hex[text.charCodeAt(at + 5)] << 20 | hex[text.charCodeAt(at + 6)] << 16
    | hex[text.charCodeAt(at + 10)] << 12 | hex[text.charCodeAt(at + 11)] << 8
    | hex[text.charCodeAt(at + 15)] << 4 | hex[text.charCodeAt(at + 16)];
}

/** Reads a text that `PLAIN_X` has matched. */
function readPlainX<T>(text: string, make: FromWords<T>): T {
  const a = (readQuad(text, 3) << 16) | readQuad(text, 7);
  const b = (readQuad(text, 14) << 16) | readQuad(text, 21);
  return make(a, b, readXBytes(text, 29), readXBytes(text, 49));
}

function readLooseX<T>(text: string, make: FromWords<T>): T | undefined {
  const groups = readGroups(text);
  return Array.isArray(groups) ? joinGroups(groups, make) : undefined;
}

/** Returns the only layout that is possible for this length and these first and last characters. */
function layoutFor(length: number, first: number, last: number): Layout | undefined {
  if (length === 36) return D;
  if (length === 32) return N;
  if (first === Char.OpenBrace && last === Char.CloseBrace) return length === 38 ? B : X;
  const hasParentheses = first === Char.OpenParenthesis && last === Char.CloseParenthesis;
  return length === 38 && hasParentheses ? P : undefined;
}

/** Reads any of the five formats, or the `wanted` one, with or without white space around it. */
function readAnyText<T>(text: string, make: FromWords<T>, wanted?: Layout): T | undefined {
  if (text.length < N.length || text.length > Limit.Characters) return undefined;
  const mayBeX = text.length === X.length && (wanted ?? X) === X;
  if (mayBeX && PLAIN_X.test(text)) return readPlainX(text, make);
  const start = contentStart(text);
  const end = contentEnd(text);
  const layout = layoutFor(end - start, text.charCodeAt(start), text.charCodeAt(end - 1));
  if (layout === undefined || layout !== (wanted ?? layout)) return undefined;
  if (layout === X) return readLooseX(text, make);
  if (layout === N) return readN(text, start, make);
  return readD(text, layout === D ? start : start + 1, make);
}

/** Works like `readAnyText`, with a fast path for format D. */
export function readText<T>(text: unknown, make: FromWords<T>, wanted?: Layout): T | undefined {
  if (typeof text !== "string") return undefined;
  const mayBeD = text.length === 36 && (wanted ?? D) === D && hasDashes(text, 0);
  return mayBeD ? readDigitsOfD(text, 0, make) : readAnyText(text, make, wanted);
}

// A regular expression can check format D faster than reading the digits can.

export function isGuidText(text: unknown): text is GuidText {
  return typeof text === "string" && LOWER_CASE_D.test(text);
}

/**
 * Returns whether the argument is a string of exactly 36 characters in format D, in upper or lower
 * case. Unlike `isValid`, it accepts no other format and no white space. It does not check the UUID
 * version.
 *
 * @example
 * isDashed("CA761232-ED42-11CE-BACD-00AA0057B223"); // => true
 * isDashed("{ca761232-ed42-11ce-bacd-00aa0057b223}"); // => false
 */
export function isDashed(text: unknown): boolean {
  return typeof text === "string" && PLAIN_D.test(text);
}

export function isReadable(text: unknown): boolean {
  return isDashed(text) || readText(text, () => true) === true;
}

/** Reads format N, D, B or P directly from ASCII bytes, if there is no white space around it. */
// biome-ignore format: a row for each word
export function readPlainAscii<T>(ascii: Uint8Array, make: FromWords<T>): T | undefined {
  const layout = layoutFor(ascii.length, ascii[0], ascii[ascii.length - 1]);
  if (layout === undefined || layout === X) return undefined;
  const at = ascii.length === 38 ? 1 : 0;
  if (layout !== N && !hasAsciiDashes(ascii, at)) return undefined;
  const quads = layout === N ? N_QUADS : D_QUADS;
  const a1 = readAsciiQuad(ascii, at + quads[0]), a2 = readAsciiQuad(ascii, at + quads[1]);
  const b1 = readAsciiQuad(ascii, at + quads[2]), b2 = readAsciiQuad(ascii, at + quads[3]);
  const c1 = readAsciiQuad(ascii, at + quads[4]), c2 = readAsciiQuad(ascii, at + quads[5]);
  const d1 = readAsciiQuad(ascii, at + quads[6]), d2 = readAsciiQuad(ascii, at + quads[7]);
  if ((a1 | a2 | b1 | b2 | c1 | c2 | d1 | d2) < 0) return undefined;
  return make(a1 << 16 | a2, b1 << 16 | b2, c1 << 16 | c2, d1 << 16 | d2);
}

export function hasAsciiDashes(ascii: Uint8Array, at: number): boolean {
  return (
    ascii[at + 8] === Char.Dash &&
    ascii[at + 13] === Char.Dash &&
    ascii[at + 18] === Char.Dash &&
    ascii[at + 23] === Char.Dash
  );
}
