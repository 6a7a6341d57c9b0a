import { Char, contentEnd, contentStart } from "../ground/characters.js";
import type { FromWords } from "../ground/fields.js";
import { readAsciiQuad, readPair, readQuad } from "../hex/digits.js";
import { joinGroups, Limit, readGroups } from "./grammar.js";
import { B, D, type Layout, N, P, patternOf, X } from "./layouts.js";

// These readers give a value or nothing. They never say why: diagnose.ts does, after a failure.
// They are straight-line code, because a loop over the digits is slow in Firefox.

const PLAIN_D = /* @__PURE__ */ patternOf(D);
const PLAIN_X = /* @__PURE__ */ patternOf(X);

function hasDashes(text: string, at: number): boolean {
  return (
    text.charCodeAt(at + 8) === Char.Dash &&
    text.charCodeAt(at + 13) === Char.Dash &&
    text.charCodeAt(at + 18) === Char.Dash &&
    text.charCodeAt(at + 23) === Char.Dash
  );
}

/** Reads the digits of N, or with a `gap` of 1 those of D, around the places of its dashes. */
// biome-ignore format: a row for each word
export function readDigits<T>(
  text: string, at: number, gap: number, make: FromWords<T>,
): T | undefined {
  const a1 = readQuad(text, at), a2 = readQuad(text, at + 4);
  const b1 = readQuad(text, at + 8 + gap), b2 = readQuad(text, at + 12 + 2 * gap);
  const c1 = readQuad(text, at + 16 + 3 * gap), c2 = readQuad(text, at + 20 + 4 * gap);
  const d1 = readQuad(text, at + 24 + 4 * gap), d2 = readQuad(text, at + 28 + 4 * gap);
  if ((a1 | a2 | b1 | b2 | c1 | c2 | d1 | d2) < 0) return undefined;
  return make(a1 << 16 | a2, b1 << 16 | b2, c1 << 16 | c2, d1 << 16 | d2);
}

/** Reads the 36 characters of format D from `at` on. */
export function readD<T>(text: string, at: number, make: FromWords<T>): T | undefined {
  return hasDashes(text, at) ? readDigits(text, at, 1, make) : undefined;
}

function readXBytes(text: string, at: number): number {
  return (
    (readPair(text, at) << 24) |
    (readPair(text, at + 5) << 16) |
    (readPair(text, at + 10) << 8) |
    readPair(text, at + 15)
  );
}

function readX<T>(text: string, make: FromWords<T>): T | undefined {
  if (PLAIN_X.test(text)) {
    const a = (readQuad(text, 3) << 16) | readQuad(text, 7);
    const b = (readQuad(text, 14) << 16) | readQuad(text, 21);
    return make(a, b, readXBytes(text, 29), readXBytes(text, 49));
  }
  const groups = readGroups(text);
  return Array.isArray(groups) ? joinGroups(groups, make) : undefined;
}

/** The one layout that a text of this length, between these two characters, can be in. */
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
  const start = contentStart(text);
  const end = contentEnd(text);
  const layout = layoutFor(end - start, text.charCodeAt(start), text.charCodeAt(end - 1));
  if (layout === undefined || layout !== (wanted ?? layout)) return undefined;
  if (layout === X) return readX(text, make);
  if (layout === N) return readDigits(text, start, 0, make);
  return readD(text, layout === D ? start : start + 1, make);
}

/** As `readAnyText`, with a short cut for the usual case. */
export function readText<T>(text: unknown, make: FromWords<T>, wanted?: Layout): T | undefined {
  if (typeof text !== "string") return undefined;
  const isDashed = text.length === 36 && (wanted ?? D) === D && hasDashes(text, 0);
  return isDashed ? readDigits(text, 0, 1, make) : readAnyText(text, make, wanted);
}

/** Whether a text is format D and no more. A pattern says so faster than reading the digits. */
export function isPlainD(text: unknown): boolean {
  return typeof text === "string" && PLAIN_D.test(text);
}

/** Reads ASCII in N, D, B or P with nothing around it, and needs no string for it. */
// biome-ignore format: a row for each word
export function readPlainAscii<T>(ascii: Uint8Array, make: FromWords<T>): T | undefined {
  const layout = layoutFor(ascii.length, ascii[0], ascii[ascii.length - 1]);
  if (layout === undefined || layout === X) return undefined;
  const at = ascii.length === 38 ? 1 : 0;
  const gap = layout === N ? 0 : 1;
  if (gap === 1 && !hasAsciiDashes(ascii, at)) return undefined;
  const a1 = readAsciiQuad(ascii, at), a2 = readAsciiQuad(ascii, at + 4);
  const b1 = readAsciiQuad(ascii, at + 8 + gap), b2 = readAsciiQuad(ascii, at + 12 + 2 * gap);
  const c1 = readAsciiQuad(ascii, at + 16 + 3 * gap), c2 = readAsciiQuad(ascii, at + 20 + 4 * gap);
  const d1 = readAsciiQuad(ascii, at + 24 + 4 * gap), d2 = readAsciiQuad(ascii, at + 28 + 4 * gap);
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
