import { digitAt } from "../hex/digits.js";
import type { Unit } from "./other-encoding.js";

// Where an id starts and ends. A hex digit beside it makes it part of a longer number, unless that
// digit belongs to something else: an escape, a wide character, or a word.

export const enum Reach {
  /** How far from its first dash the finder looks, for an id or a near miss and their neighbours. */
  Before = 24,
  After = 72,
  /** How far it looks for the code around a flat list, and for a sign of the encoding. */
  Context = 256,
}

/** Three dots, or U+2026: as itself, in UTF-8, and in Windows' code pages. */
export const ELLIPSIS = "\\.{3}|\\u2026|\\xe2\\x80\\xa6|\\x85";

/** A URL's %XX, \uXXXX and \xXX, each also encoded again; and the =XX of quoted-printable. */
const ENDS_IN_ESCAPE = /(?:%(?:25){0,4}|\\{1,4}(?:u[\da-f]{2}|x)|=)[\da-f]{2}$/i;

/** The two bytes of a character in Shift-JIS, GBK, Big5 and their kin, or the four of GB18030. */
const ENDS_IN_WIDE_CHARACTER = /(?:[\x81-\xfe][@-~]|(?:[\x81-\xfe]\d){2})$/;

/** The end of a text in UTF-8, whose first character may be cut. */
function utf8Pattern(): RegExp {
  const next = "[\\x80-\\xbf]";
  const wide = `[\\xc2-\\xdf]${next}|[\\xe0-\\xef]${next}{2}|[\\xf0-\\xf4]${next}{3}`;
  return new RegExp(`^${next}{0,3}(?:[^\\x80-\\xff]|${wide})*$`);
}

const UTF8 = /* @__PURE__ */ utf8Pattern();

// The hex letters at the edge of a word that is not all hex, as in "HubSite" and "beta".
const ENDS_IN_WORD = /[g-z][a-f]{1,12}$/i;
const STARTS_WITH_WORD = /^[a-f]{1,12}[g-z]/i;

const LONGEST_NEIGHBOUR = 13;

export function before(text: string, index: number, length = LONGEST_NEIGHBOUR): string {
  return text.slice(Math.max(0, index - length), index);
}

function isDigit(text: string, index: number): boolean {
  return index >= 0 && digitAt(text, index) >= 0;
}

/** The escape that ends at `index`, if there is one. */
export function escapeBefore(text: string, index: number): string | undefined {
  return ENDS_IN_ESCAPE.exec(before(text, index))?.[0];
}

/** Whether the byte before `index` is the last of a wide character, though it looks like ASCII. */
export function followsWideCharacter(text: string, index: number, unit: Unit): boolean {
  if (unit !== "byte" || !ENDS_IN_WIDE_CHARACTER.test(before(text, index))) return false;
  // Padded, since the start of the input cuts no character.
  return !UTF8.test(before(text, index, Reach.Context).padStart(Reach.Context));
}

export function startsRun(text: string, index: number, unit: Unit): boolean {
  return (
    !isDigit(text, index - 1) ||
    escapeBefore(text, index) !== undefined ||
    followsWideCharacter(text, index, unit)
  );
}

// Five groups show where an id lies, which bare digits do not. So only they may touch a word.

export function startsGroups(text: string, index: number, unit: Unit): boolean {
  return startsRun(text, index, unit) || ENDS_IN_WORD.test(before(text, index));
}

export function endsGroups(text: string, index: number): boolean {
  return (
    !isDigit(text, index) || STARTS_WITH_WORD.test(text.slice(index, index + LONGEST_NEIGHBOUR))
  );
}
