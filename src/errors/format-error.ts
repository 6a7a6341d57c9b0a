/**
 * The error for text that cannot be parsed, such as an invalid GUID or invalid hex.
 *
 * @example
 * Guid.parse("ca76123g"); // throws GuidFormatError: expected a hex digit at index 7, found "g"
 */
export class GuidFormatError extends SyntaxError {
  override name = "GuidFormatError";
  /**
   * The position of the problem: an index if the input is a string, or an offset if it is bytes.
   */
  declare readonly index: number;
  /** The line of the problem, counted from 1. Only `parseGuids` and `findGuids` set it. */
  declare readonly line: number | undefined;
  /**
   * @internal The message without its advice, and the kind of mistake. The command uses them to
   * give advice that names its own options.
   */
  declare readonly diagnosis?: { statement: string; mistake?: Mistake };

  constructor(message: string, index: number, line?: number) {
    super(message);
    this.index = index;
    this.line = line;
  }
}

/** The position at which a text becomes invalid, and what was expected there. */
export interface Fault {
  index: number;
  expected: string;
}

/** The kinds of invalid text for which the library and the command give different advice. */
export type Mistake = "urn" | "base64" | "dump" | "struct" | "table" | "header" | "utf16";

/** The end of an error message: what the text seems to be, and then what to do about it. */
export interface Hint {
  finding: string;
  mistake?: Mistake;
  advice?: string;
}

/** Words that many messages share. */
export const enum Phrase {
  HexDigit = "a hex digit",
  End = "the end",
}

const enum Quote {
  MaxLength = 80,
}

function codePointOf(character: string): string {
  return (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
}

/**
 * Matches one whole character that is not printable ASCII. It avoids the `u` flag, because after
 * Babel that would also match the character before a lone surrogate.
 */
const NOT_PLAIN_ASCII = /[\ud800-\udbff][\udc00-\udfff]|[^ -~]/g;

/**
 * Tells which of those are control characters, invisible formatting, lone surrogates, private-use
 * characters or tags. The ranges are written out, because some engines have no Unicode data.
 */
const HIDDEN =
  /[\0-\x9f\xad\u061c\u180e\u200b-\u200f\u2028-\u202e\u2060-\u206f\ud800-\uf8ff\ufeff\ufffe\uffff\u{e0000}-\u{e007f}\u{f0000}-\u{10ffff}]/u;

/** What a cut can leave behind: the first half of an emoji, or the start of an escape. */
const UNFINISHED_CHARACTER = /(?:[\ud800-\udbff]|\\(?:u\w{0,3}|u\{\w*)?)$/;

/** Uses JavaScript's notation, in which a code point of more than four digits needs braces. */
function escapeOf(character: string): string {
  const digits = codePointOf(character);
  return digits.length > 4 ? `\\u{${digits}}` : `\\u${digits}`;
}

/** Quotes the start of a text, and escapes characters that a terminal would hide or act on. */
export function quote(text: string): string {
  const escaped = text
    .slice(0, Quote.MaxLength + 1)
    .replace(NOT_PLAIN_ASCII, (character) =>
      HIDDEN.test(character) ? escapeOf(character) : character,
    );
  if (escaped.length <= Quote.MaxLength) return `"${escaped}"`;
  return `"${escaped.slice(0, Quote.MaxLength).replace(UNFINISHED_CHARACTER, "")}"...`;
}

/** Says what was expected at `place`, and which character the text has there instead. */
export function mismatch(text: string, { index, expected }: Fault, place: string): string {
  const code = text.codePointAt(index);
  const character = code === undefined ? "" : String.fromCodePoint(code);
  const found = character ? `${quote(character)} (U+${codePointOf(character)})` : Phrase.End;
  return `expected ${expected} at ${place}, found ${found}`;
}

export function hintedError(
  reason: string,
  { finding, mistake, advice = "" }: Hint,
  index: number,
  line?: number,
): GuidFormatError {
  const statement = reason + finding;
  const error = new GuidFormatError(statement + advice, index, line);
  return Object.defineProperty(error, "diagnosis", { value: { statement, mistake } });
}

/**
 * Builds the error for an invalid text. If the input was bytes, `offset` is the position in them.
 */
export function invalidText(
  subject: string,
  text: string,
  fault: Fault,
  hint: Hint,
  offset: number = fault.index,
): GuidFormatError {
  const reason = mismatch(text, fault, `index ${offset}`);
  return hintedError(`Invalid ${subject} ${quote(text)}: ${reason}`, hint, offset);
}
