import { Char } from "./characters.js";
import { codeAt, digitValue } from "./digits.js";
import { followLayout } from "./grammar.js";
import { B, D, LAYOUTS, type Layout, N, P } from "./layouts.js";
import { words } from "./words.js";

// These readers fill `words` and return the layout that they found, or nothing. They never say
// why: the second pass in parse.ts does, and only after a failure.

/** The fast path: N, D, B or P with nothing around it. */
export function readPlain(source: string | Uint8Array): Layout | undefined {
  const { length } = source;
  let layout = length === 36 ? D : length === 32 ? N : undefined;
  let at = 0;
  if (length === 38) {
    const first = codeAt(source, at++);
    const last = codeAt(source, 37);
    if (first === Char.OpenBrace && last === Char.CloseBrace) layout = B;
    if (first === Char.OpenParenthesis && last === Char.CloseParenthesis) layout = P;
  }
  for (let quad = 0, word = 0; layout && quad < 8; quad++) {
    const value =
      (digitValue(codeAt(source, at++)) << 12) |
      (digitValue(codeAt(source, at++)) << 8) |
      (digitValue(codeAt(source, at++)) << 4) |
      digitValue(codeAt(source, at++));
    const hasDashNext = length > 32 && quad > 0 && quad < 5;
    if (value < 0 || (hasDashNext && codeAt(source, at++) !== Char.Dash)) return undefined;
    word = (word << 16) | value;
    words[quad >> 1] = word;
  }
  return layout;
}

/** Any of the five formats, with or without white space around it. */
export function readText(text: unknown): Layout | undefined {
  if (typeof text !== "string") return undefined;
  let layout = readPlain(text);
  for (let index = 0; !layout && index < LAYOUTS.length; index++) {
    layout = followLayout(text, LAYOUTS[index]);
  }
  return layout;
}
