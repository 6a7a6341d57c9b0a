import { Char } from "../ground/characters.js";
import { type Fields, wordA, wordB, wordC, wordD } from "../ground/fields.js";
import { decodesShortText, hostDecode } from "../ground/host.js";
import { Scratch } from "../ground/scratch.js";
import { unitText } from "../ground/text-encoding.js";
import { DIGIT_CODES, LetterCase, writePair, writeQuad } from "../hex/digits.js";
import { D, type Layout, N, X } from "./layouts.js";

/** Writes the digits of N, or with a `gap` of 1 those of D, around the places of its dashes. */
// biome-ignore format: the four words read best as one row
function writeDigits(
  fields: Fields, target: Uint8Array, at: number, gap: number, letterCase: LetterCase,
): void {
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  writeQuad(a >>> 16, target, at, letterCase);
  writeQuad(a & 0xffff, target, at + 4, letterCase);
  writeQuad(b >>> 16, target, at + 8 + gap, letterCase);
  writeQuad(b & 0xffff, target, at + 12 + 2 * gap, letterCase);
  writeQuad(c >>> 16, target, at + 16 + 3 * gap, letterCase);
  writeQuad(c & 0xffff, target, at + 20 + 4 * gap, letterCase);
  writeQuad(d >>> 16, target, at + 24 + 4 * gap, letterCase);
  writeQuad(d & 0xffff, target, at + 28 + 4 * gap, letterCase);
}

function writeD(fields: Fields, target: Uint8Array, at: number, letterCase: LetterCase): void {
  writeDigits(fields, target, at, 1, letterCase);
  target[at + 8] = Char.Dash;
  target[at + 13] = Char.Dash;
  target[at + 18] = Char.Dash;
  target[at + 23] = Char.Dash;
}

// biome-ignore format: the four words read best as one row
function writeX(fields: Fields, target: Uint8Array, at: number, letterCase: LetterCase): void {
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  for (let slot = 0; slot < X.length; slot++) target[at + slot] = X.charCodeAt(slot);
  writeQuad(a >>> 16, target, at + 3, letterCase);
  writeQuad(a & 0xffff, target, at + 7, letterCase);
  writeQuad(b >>> 16, target, at + 14, letterCase);
  writeQuad(b & 0xffff, target, at + 21, letterCase);
  for (let byte = 0; byte < 4; byte++) {
    writePair(c >> (24 - 8 * byte), target, at + 29 + 5 * byte, letterCase);
    writePair(d >> (24 - 8 * byte), target, at + 49 + 5 * byte, letterCase);
  }
}

/** Writes a GUID as ASCII. The caller has checked the room. */
export function writeText(
  fields: Fields,
  target: Uint8Array,
  at: number,
  layout: Layout,
  letterCase: LetterCase,
): void {
  if (layout === D) writeD(fields, target, at, letterCase);
  else if (layout === N) writeDigits(fields, target, at, 0, letterCase);
  else if (layout === X) writeX(fields, target, at, letterCase);
  else {
    target[at] = layout.charCodeAt(0);
    writeD(fields, target, at + 1, letterCase);
    target[at + 37] = layout.charCodeAt(37);
  }
}

// These three are unrolled, because one call with every character as an argument is V8's fastest
// way to a flat string. A concatenated one is a rope, which keeps several times the memory.

// biome-ignore format: a row for each four digits
function textD(fields: Fields): string {
  const hex = DIGIT_CODES;
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  return String.fromCharCode(
    hex[a >> 28 & 15], hex[a >> 24 & 15], hex[a >> 20 & 15], hex[a >> 16 & 15],
    hex[a >> 12 & 15], hex[a >> 8 & 15], hex[a >> 4 & 15], hex[a >> 0 & 15], Char.Dash,
    hex[b >> 28 & 15], hex[b >> 24 & 15], hex[b >> 20 & 15], hex[b >> 16 & 15], Char.Dash,
    hex[b >> 12 & 15], hex[b >> 8 & 15], hex[b >> 4 & 15], hex[b >> 0 & 15], Char.Dash,
    hex[c >> 28 & 15], hex[c >> 24 & 15], hex[c >> 20 & 15], hex[c >> 16 & 15], Char.Dash,
    hex[c >> 12 & 15], hex[c >> 8 & 15], hex[c >> 4 & 15], hex[c >> 0 & 15],
    hex[d >> 28 & 15], hex[d >> 24 & 15], hex[d >> 20 & 15], hex[d >> 16 & 15],
    hex[d >> 12 & 15], hex[d >> 8 & 15], hex[d >> 4 & 15], hex[d >> 0 & 15],
  );
}

// biome-ignore format: a row for each four digits
function textN(fields: Fields): string {
  const hex = DIGIT_CODES;
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  return String.fromCharCode(
    hex[a >> 28 & 15], hex[a >> 24 & 15], hex[a >> 20 & 15], hex[a >> 16 & 15],
    hex[a >> 12 & 15], hex[a >> 8 & 15], hex[a >> 4 & 15], hex[a >> 0 & 15],
    hex[b >> 28 & 15], hex[b >> 24 & 15], hex[b >> 20 & 15], hex[b >> 16 & 15],
    hex[b >> 12 & 15], hex[b >> 8 & 15], hex[b >> 4 & 15], hex[b >> 0 & 15],
    hex[c >> 28 & 15], hex[c >> 24 & 15], hex[c >> 20 & 15], hex[c >> 16 & 15],
    hex[c >> 12 & 15], hex[c >> 8 & 15], hex[c >> 4 & 15], hex[c >> 0 & 15],
    hex[d >> 28 & 15], hex[d >> 24 & 15], hex[d >> 20 & 15], hex[d >> 16 & 15],
    hex[d >> 12 & 15], hex[d >> 8 & 15], hex[d >> 4 & 15], hex[d >> 0 & 15],
  );
}

// biome-ignore format: a row for each four digits
function bracketedText(fields: Fields, layout: Layout): string {
  const hex = DIGIT_CODES;
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  return String.fromCharCode(
    layout.charCodeAt(0),
    hex[a >> 28 & 15], hex[a >> 24 & 15], hex[a >> 20 & 15], hex[a >> 16 & 15],
    hex[a >> 12 & 15], hex[a >> 8 & 15], hex[a >> 4 & 15], hex[a >> 0 & 15], Char.Dash,
    hex[b >> 28 & 15], hex[b >> 24 & 15], hex[b >> 20 & 15], hex[b >> 16 & 15], Char.Dash,
    hex[b >> 12 & 15], hex[b >> 8 & 15], hex[b >> 4 & 15], hex[b >> 0 & 15], Char.Dash,
    hex[c >> 28 & 15], hex[c >> 24 & 15], hex[c >> 20 & 15], hex[c >> 16 & 15], Char.Dash,
    hex[c >> 12 & 15], hex[c >> 8 & 15], hex[c >> 4 & 15], hex[c >> 0 & 15],
    hex[d >> 28 & 15], hex[d >> 24 & 15], hex[d >> 20 & 15], hex[d >> 16 & 15],
    hex[d >> 12 & 15], hex[d >> 8 & 15], hex[d >> 4 & 15], hex[d >> 0 & 15],
    layout.charCodeAt(37),
  );
}

const buffersByLength = /* @__PURE__ */ new Scratch((): Uint8Array[] => []);

function textThroughBytes(fields: Fields, layout: Layout, letterCase: LetterCase): string {
  const buffers = buffersByLength.borrow();
  buffers[layout.length] ??= new Uint8Array(layout.length);
  const ascii = buffers[layout.length];
  writeText(fields, ascii, 0, layout, letterCase);
  const text = (decodesShortText() ? hostDecode(ascii) : undefined) ?? unitText(ascii);
  buffersByLength.giveBack(buffers);
  return text;
}

/** A GUID as a flat string. */
export function formatText(fields: Fields, layout: Layout, letterCase: LetterCase): string {
  if (layout === X || decodesShortText()) return textThroughBytes(fields, layout, letterCase);
  let text: string;
  if (layout === D) text = textD(fields);
  else if (layout === N) text = textN(fields);
  else text = bracketedText(fields, layout);
  return letterCase === LetterCase.Upper ? text.toUpperCase() : text;
}
