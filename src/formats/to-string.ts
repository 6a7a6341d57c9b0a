import { type Fields, wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { asciiText } from "../encodings/bytes-to-text.js";
import { Char } from "../encodings/characters.js";
import { viewOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import {
  type DigitCodes,
  digitCodes,
  type LetterCase,
  LOWER_CODES,
  pairCodes,
  quadCode,
} from "../hex/digits.js";
import { isBun } from "../runtime/engine.js";
import { type B, D, type GuidText, type Layout, N, type P, X } from "./layouts.js";
import { writeText } from "./write.js";

// The three functions that call `String.fromCharCode` are unrolled, because one call with every
// character as an argument is V8's fastest way to build a string. A concatenated string is a tree
// of its pieces, which V8 must copy into one piece when the string is first read.

// The arguments are 16-bit halves, because Chromium allocates memory to pass a full 32-bit word.
// biome-ignore format: a row for each four digits
function textD(
  a1: number, a2: number, b1: number, b2: number, c1: number, c2: number, d1: number, d2: number,
  hex: DigitCodes,
): string {
  return String.fromCharCode(
    hex[a1 >> 12 & 15], hex[a1 >> 8 & 15], hex[a1 >> 4 & 15], hex[a1 & 15],
    hex[a2 >> 12 & 15], hex[a2 >> 8 & 15], hex[a2 >> 4 & 15], hex[a2 & 15], Char.Dash,
    hex[b1 >> 12 & 15], hex[b1 >> 8 & 15], hex[b1 >> 4 & 15], hex[b1 & 15], Char.Dash,
    hex[b2 >> 12 & 15], hex[b2 >> 8 & 15], hex[b2 >> 4 & 15], hex[b2 & 15], Char.Dash,
    hex[c1 >> 12 & 15], hex[c1 >> 8 & 15], hex[c1 >> 4 & 15], hex[c1 & 15], Char.Dash,
    hex[c2 >> 12 & 15], hex[c2 >> 8 & 15], hex[c2 >> 4 & 15], hex[c2 & 15],
    hex[d1 >> 12 & 15], hex[d1 >> 8 & 15], hex[d1 >> 4 & 15], hex[d1 & 15],
    hex[d2 >> 12 & 15], hex[d2 >> 8 & 15], hex[d2 >> 4 & 15], hex[d2 & 15],
  );
}

/** Builds format D in lower case from four words. */
// biome-ignore format: the halves read best as one row
export function textOf(a: number, b: number, c: number, d: number): GuidText {
  return textD(a >> 16, a & 0xffff, b >> 16, b & 0xffff, c >> 16, c & 0xffff, d >> 16, d & 0xffff, LOWER_CODES) as GuidText;
}

// biome-ignore format: a row for each four digits
function textN(fields: Fields, hex: DigitCodes): string {
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  return String.fromCharCode(
    hex[a >>> 28], hex[a >> 24 & 15], hex[a >> 20 & 15], hex[a >> 16 & 15],
    hex[a >> 12 & 15], hex[a >> 8 & 15], hex[a >> 4 & 15], hex[a & 15],
    hex[b >>> 28], hex[b >> 24 & 15], hex[b >> 20 & 15], hex[b >> 16 & 15],
    hex[b >> 12 & 15], hex[b >> 8 & 15], hex[b >> 4 & 15], hex[b & 15],
    hex[c >>> 28], hex[c >> 24 & 15], hex[c >> 20 & 15], hex[c >> 16 & 15],
    hex[c >> 12 & 15], hex[c >> 8 & 15], hex[c >> 4 & 15], hex[c & 15],
    hex[d >>> 28], hex[d >> 24 & 15], hex[d >> 20 & 15], hex[d >> 16 & 15],
    hex[d >> 12 & 15], hex[d >> 8 & 15], hex[d >> 4 & 15], hex[d & 15],
  );
}

// biome-ignore format: a row for each four digits
function bracketedText(fields: Fields, layout: typeof B | typeof P, hex: DigitCodes): string {
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  return String.fromCharCode(
    layout.charCodeAt(0),
    hex[a >>> 28], hex[a >> 24 & 15], hex[a >> 20 & 15], hex[a >> 16 & 15],
    hex[a >> 12 & 15], hex[a >> 8 & 15], hex[a >> 4 & 15], hex[a & 15], Char.Dash,
    hex[b >>> 28], hex[b >> 24 & 15], hex[b >> 20 & 15], hex[b >> 16 & 15], Char.Dash,
    hex[b >> 12 & 15], hex[b >> 8 & 15], hex[b >> 4 & 15], hex[b & 15], Char.Dash,
    hex[c >>> 28], hex[c >> 24 & 15], hex[c >> 20 & 15], hex[c >> 16 & 15], Char.Dash,
    hex[c >> 12 & 15], hex[c >> 8 & 15], hex[c >> 4 & 15], hex[c & 15],
    hex[d >>> 28], hex[d >> 24 & 15], hex[d >> 20 & 15], hex[d >> 16 & 15],
    hex[d >> 12 & 15], hex[d >> 8 & 15], hex[d >> 4 & 15], hex[d & 15],
    layout.charCodeAt(37),
  );
}

const buffersOfD = /* @__PURE__ */ new Scratch(() => {
  const ascii = new Uint8Array(D.length).fill(Char.Dash);
  return { ascii, view: viewOf(ascii) };
});

/** Builds format D with `TextDecoder`, for a runtime in which that is faster. */
// biome-ignore format: the four words read best as one row
function decodedD(fields: Fields, letterCase: LetterCase): string {
  const codes = pairCodes(letterCase);
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  const buffer = buffersOfD.borrow();
  const { ascii, view } = buffer;
  view.setInt32(0, quadCode(codes, a >> 16), true);
  view.setInt32(4, quadCode(codes, a), true);
  view.setInt32(9, quadCode(codes, b >> 16), true);
  view.setInt32(14, quadCode(codes, b), true);
  view.setInt32(19, quadCode(codes, c >> 16), true);
  view.setInt32(24, quadCode(codes, c), true);
  view.setInt32(28, quadCode(codes, d >> 16), true);
  view.setInt32(32, quadCode(codes, d), true);
  const text = asciiText(ascii);
  buffersOfD.giveBack(buffer);
  return text;
}

const buffersOfX = /* @__PURE__ */ new Scratch(() => new Uint8Array(X.length));

function textX(fields: Fields, letterCase: LetterCase): string {
  const ascii = buffersOfX.borrow();
  writeText(fields, ascii, 0, X, letterCase);
  const text = asciiText(ascii);
  buffersOfX.giveBack(ascii);
  return text;
}

/** Returns format D. It is the common case, so it skips the choice of a format. */
// biome-ignore format: the words and their halves read best as rows
export function dashedText(fields: Fields, letterCase: LetterCase): string {
  // Bun's TextDecoder builds even a short string faster than `String.fromCharCode` does.
  if (isBun()) return decodedD(fields, letterCase);
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  const hex = digitCodes(letterCase);
  return textD(a >> 16, a & 0xffff, b >> 16, b & 0xffff, c >> 16, c & 0xffff, d >> 16, d & 0xffff, hex);
}

/** Returns a GUID as text in any layout. */
export function formatText(fields: Fields, layout: Layout, letterCase: LetterCase): string {
  if (layout === D) return dashedText(fields, letterCase);
  if (layout === X) return textX(fields, letterCase);
  const hex = digitCodes(letterCase);
  return layout === N ? textN(fields, hex) : bracketedText(fields, layout, hex);
}
