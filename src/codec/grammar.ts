import { Phrase } from "../errors.js";
import { codeAt, digitValue } from "./digits.js";
import { type Layout, X } from "./layouts.js";
import { contentStart, skipSpace } from "./white-space.js";
import { words } from "./words.js";

export const enum Limit {
  Characters = 4096,
  /** Enough UTF-8 to hold one character too many, so that no more need be decoded. */
  Bytes = 4 * Characters,
}

/** Throws, given where a text goes wrong and what belongs there. */
export type Report = (index: number, expected: string) => never;

/**
 * The whole grammar: walks a text along a layout. If they match, it fills `words` and returns the
 * layout. In X, white space may stand anywhere, and a group may have any count of digits that fits
 * its field. Without `report`, a mismatch costs no allocation.
 */
export function followLayout(text: string, layout: Layout, report?: Report): Layout | undefined {
  if (text.length > Limit.Characters) {
    return report?.(
      Limit.Characters,
      `${Phrase.End} (the limit is ${Limit.Characters} characters)`,
    );
  }
  let at = contentStart(text);
  for (let slot = 0, bitsRead = 0; slot < layout.length; ) {
    if (layout === X) at = skipSpace(text, at);
    const wanted = layout[slot++];
    if (wanted !== "#") {
      if (wanted !== (text[at] === "X" ? "x" : text[at])) return report?.(at, `"${wanted}"`);
      at++;
      continue;
    }
    if (digitValue(codeAt(text, at)) < 0) return report?.(at, Phrase.HexDigit);
    let bits = 4;
    let value = digitValue(codeAt(text, at++));
    if (layout === X) {
      for (; layout[slot] === "#"; slot++) bits += 4;
      for (at = skipSpace(text, at); digitValue(codeAt(text, at)) >= 0; at = skipSpace(text, at)) {
        if (value >>> (bits - 4)) return report?.(at, `${Phrase.End} of a ${bits}-bit group`);
        value = (value << 4) | digitValue(codeAt(text, at++));
      }
    }
    // Two shifts, because one of 32 bits does nothing.
    words[bitsRead >> 5] = ((words[bitsRead >> 5] << (bits - 4)) << 4) | value;
    bitsRead += bits;
  }
  at = skipSpace(text, at);
  return at < text.length ? report?.(at, Phrase.End) : layout;
}
