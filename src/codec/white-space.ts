import { Char } from "./characters.js";

/**
 * The first index from `at` on that holds no white space, as .NET's `char.IsWhiteSpace` has it:
 * what `trim()` removes, with U+0085 and without U+FEFF.
 */
export function skipSpace(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    // The first test only spares the usual characters a call of trim().
    if ((code > Char.Space && code < Char.NextLine) || code === Char.ByteOrderMark) break;
    if (code !== Char.NextLine && text[at].trim()) break;
  }
  return at;
}

/** Where a text starts, after one byte-order mark and any white space. */
export function contentStart(text: string): number {
  return skipSpace(text, text.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0);
}
