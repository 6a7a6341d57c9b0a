import { digitAt } from "../hex/digits.js";
import type { Unit } from "./other-encoding.js";

// Decides where an id starts and ends. A hex digit next to an id makes it part of a longer number,
// unless that digit belongs to an escape such as %2F, to a multi-byte character, or to a word.

export const enum Reach {
  /** How far before and after the first dash the finder looks, to see an id and its neighbours. */
  Before = 24,
  After = 72,
  /** How far the finder looks for the code around a flat list, and for signs of the encoding. */
  Context = 256,
}

/** Three dots, or U+2026 as it appears in a string, in UTF-8 and in Windows code pages. */
export const ELLIPSIS = "\\.{3}|\\u2026|\\xe2\\x80\\xa6|\\x85";

/** The escapes %XX, \uXXXX and \xXX, which may be escaped again, and quoted-printable's =XX. */
const ENDS_IN_ESCAPE = /(?:%(?:25){0,4}|\\{1,4}(?:u[\da-f]{2}|x)|=)[\da-f]{2}$/i;

/** A two-byte character of an encoding such as Shift-JIS, GBK or Big5, or four bytes of GB18030. */
const ENDS_IN_WIDE_CHARACTER = /(?:[\x81-\xfe][@-~]|(?:[\x81-\xfe]\d){2})$/;

/** Matches a slice of valid UTF-8. The slice may start in the middle of a character. */
function utf8Pattern(): RegExp {
  const next = "[\\x80-\\xbf]";
  const wide = `[\\xc2-\\xdf]${next}|[\\xe0-\\xef]${next}{2}|[\\xf0-\\xf4]${next}{3}`;
  return new RegExp(`^${next}{0,3}(?:[^\\x80-\\xff]|${wide})*$`);
}

const UTF8 = /* @__PURE__ */ utf8Pattern();

// These match letters from a to f that belong to a word, like the "e" of "HubSite" or "be" of
// "beta".
const ENDS_IN_WORD = /[g-z][a-f]{1,12}$/i;
const STARTS_WITH_WORD = /^[a-f]{1,12}[g-z]/i;

const LONGEST_NEIGHBOUR = 13;

export function before(text: string, index: number, length = LONGEST_NEIGHBOUR): string {
  return text.slice(Math.max(0, index - length), index);
}

export function isDigit(text: string, index: number): boolean {
  return index >= 0 && digitAt(text, index) >= 0;
}

/** The escape that ends at `index`, if there is one. */
export function escapeBefore(text: string, index: number): string | undefined {
  return ENDS_IN_ESCAPE.exec(before(text, index))?.[0];
}

/** Whether the byte before `index` looks like ASCII, but is the end of a multi-byte character. */
export function followsWideCharacter(text: string, index: number, unit: Unit): boolean {
  if (unit !== "byte" || !ENDS_IN_WIDE_CHARACTER.test(before(text, index))) return false;
  // The padding stops the pattern from accepting a partial character at the very start of the
  // input.
  return !UTF8.test(before(text, index, Reach.Context).padStart(Reach.Context));
}

export function startsRun(text: string, index: number, unit: Unit): boolean {
  return (
    !isDigit(text, index - 1) ||
    escapeBefore(text, index) !== undefined ||
    followsWideCharacter(text, index, unit)
  );
}

// The dashes show exactly where an id starts and ends, so an id with dashes may touch a word. An id
// without dashes may not.

export function startsGroups(text: string, index: number, unit: Unit): boolean {
  return startsRun(text, index, unit) || ENDS_IN_WORD.test(before(text, index));
}

export function endsGroups(text: string, index: number): boolean {
  return (
    !isDigit(text, index) || STARTS_WITH_WORD.test(text.slice(index, index + LONGEST_NEIGHBOUR))
  );
}
