import { unitText } from "../host-text.js";
import { Char } from "./characters.js";
import { DIGIT_CODES as HEX, LetterCase } from "./digits.js";
import { D, type Layout, N, X } from "./layouts.js";
import { words } from "./words.js";

/** Writes `words` as ASCII. The caller has checked the room. */
export function writeText(
  target: Uint8Array,
  at: number,
  layout: Layout,
  letterCase: LetterCase,
): void {
  for (let slot = 0, index = 0; slot < layout.length; slot++) {
    const code = layout.charCodeAt(slot);
    // A shift counts modulo 32, so this brings digit `index` of any word to the top.
    target[at + slot] =
      code === Char.DigitSlot
        ? HEX[letterCase + ((words[index >> 3] << (4 * index++)) >>> 28)]
        : code;
  }
}

// These three are unrolled, because one call with every character as an argument is V8's fastest
// way to a flat string. A concatenated one is a rope, which keeps several times the memory.

// biome-ignore format: a row for each four digits
function textD(): string {
  const a = words[0], b = words[1], c = words[2], d = words[3];
  return String.fromCharCode(
    HEX[a >> 28 & 15], HEX[a >> 24 & 15], HEX[a >> 20 & 15], HEX[a >> 16 & 15],
    HEX[a >> 12 & 15], HEX[a >> 8 & 15], HEX[a >> 4 & 15], HEX[a >> 0 & 15], Char.Dash,
    HEX[b >> 28 & 15], HEX[b >> 24 & 15], HEX[b >> 20 & 15], HEX[b >> 16 & 15], Char.Dash,
    HEX[b >> 12 & 15], HEX[b >> 8 & 15], HEX[b >> 4 & 15], HEX[b >> 0 & 15], Char.Dash,
    HEX[c >> 28 & 15], HEX[c >> 24 & 15], HEX[c >> 20 & 15], HEX[c >> 16 & 15], Char.Dash,
    HEX[c >> 12 & 15], HEX[c >> 8 & 15], HEX[c >> 4 & 15], HEX[c >> 0 & 15],
    HEX[d >> 28 & 15], HEX[d >> 24 & 15], HEX[d >> 20 & 15], HEX[d >> 16 & 15],
    HEX[d >> 12 & 15], HEX[d >> 8 & 15], HEX[d >> 4 & 15], HEX[d >> 0 & 15],
  );
}

// biome-ignore format: a row for each four digits
function textN(): string {
  const a = words[0], b = words[1], c = words[2], d = words[3];
  return String.fromCharCode(
    HEX[a >> 28 & 15], HEX[a >> 24 & 15], HEX[a >> 20 & 15], HEX[a >> 16 & 15],
    HEX[a >> 12 & 15], HEX[a >> 8 & 15], HEX[a >> 4 & 15], HEX[a >> 0 & 15],
    HEX[b >> 28 & 15], HEX[b >> 24 & 15], HEX[b >> 20 & 15], HEX[b >> 16 & 15],
    HEX[b >> 12 & 15], HEX[b >> 8 & 15], HEX[b >> 4 & 15], HEX[b >> 0 & 15],
    HEX[c >> 28 & 15], HEX[c >> 24 & 15], HEX[c >> 20 & 15], HEX[c >> 16 & 15],
    HEX[c >> 12 & 15], HEX[c >> 8 & 15], HEX[c >> 4 & 15], HEX[c >> 0 & 15],
    HEX[d >> 28 & 15], HEX[d >> 24 & 15], HEX[d >> 20 & 15], HEX[d >> 16 & 15],
    HEX[d >> 12 & 15], HEX[d >> 8 & 15], HEX[d >> 4 & 15], HEX[d >> 0 & 15],
  );
}

// biome-ignore format: a row for each four digits
function bracketedText(layout: Layout): string {
  const a = words[0], b = words[1], c = words[2], d = words[3];
  return String.fromCharCode(
    layout.charCodeAt(0),
    HEX[a >> 28 & 15], HEX[a >> 24 & 15], HEX[a >> 20 & 15], HEX[a >> 16 & 15],
    HEX[a >> 12 & 15], HEX[a >> 8 & 15], HEX[a >> 4 & 15], HEX[a >> 0 & 15], Char.Dash,
    HEX[b >> 28 & 15], HEX[b >> 24 & 15], HEX[b >> 20 & 15], HEX[b >> 16 & 15], Char.Dash,
    HEX[b >> 12 & 15], HEX[b >> 8 & 15], HEX[b >> 4 & 15], HEX[b >> 0 & 15], Char.Dash,
    HEX[c >> 28 & 15], HEX[c >> 24 & 15], HEX[c >> 20 & 15], HEX[c >> 16 & 15], Char.Dash,
    HEX[c >> 12 & 15], HEX[c >> 8 & 15], HEX[c >> 4 & 15], HEX[c >> 0 & 15],
    HEX[d >> 28 & 15], HEX[d >> 24 & 15], HEX[d >> 20 & 15], HEX[d >> 16 & 15],
    HEX[d >> 12 & 15], HEX[d >> 8 & 15], HEX[d >> 4 & 15], HEX[d >> 0 & 15],
    layout.charCodeAt(37),
  );
}

const X_TEXT = /* @__PURE__ */ new Uint8Array(68);

/** `words` as a flat string. */
export function formatText(layout: Layout, letterCase: LetterCase): string {
  if (layout === X) {
    writeText(X_TEXT, 0, X, letterCase);
    return unitText(X_TEXT);
  }
  const text = layout === D ? textD() : layout === N ? textN() : bracketedText(layout);
  return letterCase === LetterCase.Upper ? text.toUpperCase() : text;
}
