import { type Fields, wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { Char } from "../encodings/characters.js";
import { type LetterCase, type PairCodes, pairCodes, writePair, writeQuad } from "../hex/digits.js";
import { type B, D, D_QUADS, type Layout, N, N_QUADS, type P, X } from "./layouts.js";

/** Writes the 32 digits. Each pass writes `a`, and then moves the next word into `a`. */
// biome-ignore format: the four words read best as one row
function writeDigits(
  fields: Fields, target: Uint8Array, at: number, quads: readonly number[], codes: PairCodes,
): void {
  let a = wordA(fields), b = wordB(fields), c = wordC(fields);
  const d = wordD(fields);
  for (let quad = 0; quad < 8; quad += 2) {
    writeQuad(a >> 16, target, at + quads[quad], codes);
    writeQuad(a, target, at + quads[quad + 1], codes);
    a = b; b = c; c = d;
  }
}

function writeD(fields: Fields, target: Uint8Array, at: number, codes: PairCodes): void {
  writeDigits(fields, target, at, D_QUADS, codes);
  target[at + 8] = Char.Dash;
  target[at + 13] = Char.Dash;
  target[at + 18] = Char.Dash;
  target[at + 23] = Char.Dash;
}

// biome-ignore format: the four words read best as one row
function writeX(fields: Fields, target: Uint8Array, at: number, codes: PairCodes): void {
  const a = wordA(fields), b = wordB(fields), c = wordC(fields), d = wordD(fields);
  for (let slot = 0; slot < X.length; slot++) target[at + slot] = X.charCodeAt(slot);
  writeQuad(a >>> 16, target, at + 3, codes);
  writeQuad(a & 0xffff, target, at + 7, codes);
  writeQuad(b >>> 16, target, at + 14, codes);
  writeQuad(b & 0xffff, target, at + 21, codes);
  for (let byte = 0; byte < 4; byte++) {
    writePair(c >> (24 - 8 * byte), target, at + 29 + 5 * byte, codes);
    writePair(d >> (24 - 8 * byte), target, at + 49 + 5 * byte, codes);
  }
}

/** Writes a GUID as ASCII. The caller must have checked the bounds. */
export function writeText(
  fields: Fields,
  target: Uint8Array,
  at: number,
  layout: Layout,
  letterCase: LetterCase,
): void {
  const codes = pairCodes(letterCase);
  if (layout === D) writeD(fields, target, at, codes);
  else if (layout === N) writeDigits(fields, target, at, N_QUADS, codes);
  else if (layout === X) writeX(fields, target, at, codes);
  else {
    target[at] = (layout satisfies typeof B | typeof P).charCodeAt(0);
    writeD(fields, target, at + 1, codes);
    target[at + 37] = layout.charCodeAt(37);
  }
}
