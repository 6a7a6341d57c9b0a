/** Character codes. The members of a const enum are inlined, so they cost no time and no bytes. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  OpenParenthesis = 0x28,
  CloseParenthesis = 0x29,
  Dash = 0x2d,
  Equals = 0x3d,
  Backslash = 0x5c,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  NextLine = 0x85,
  ByteOrderMark = 0xfeff,
  Replacement = 0xfffd,
}

/** Matches .NET's `char.IsWhiteSpace`, which is `\s` plus U+0085 and minus U+FEFF. */
export function isSpace(code: number): boolean {
  if (code < Char.NextLine) {
    return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn);
  }
  return /[^\S\ufeff]|\x85/.test(String.fromCharCode(code));
}

/** Returns the first index from `at` on that is not white space. */
export function skipSpace(text: string, at: number): number {
  while (at < text.length && isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** Returns where the content of a text starts, after one byte-order mark and any white space. */
export function contentStart(text: string): number {
  return skipSpace(text, text.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0);
}

/** Returns where the content of a text ends, before any trailing white space. */
export function contentEnd(text: string): number {
  let end = text.length;
  while (end > 0 && isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

export function utf8SizeOf(code: number): number {
  if (code < 0x80) return 1;
  if (code < 0x800) return 2;
  return code < 0x10000 ? 3 : 4;
}
