/** Character codes. The members of a const enum are inlined, so they cost no time and no bytes. */
export const enum Char {
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  DigitSlot = 0x23,
  OpenParenthesis = 0x28,
  CloseParenthesis = 0x29,
  Dash = 0x2d,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  NextLine = 0x85,
  ByteOrderMark = 0xfeff,
}
