import { digitAt } from "../hex/digits.js";

// Where an id starts and ends. A hex digit beside it makes it part of a longer number, unless that
// digit belongs to something else: an escape, or a word.

/** How far from its first dash the finder looks, for an id or a near miss and their neighbours. */
export const enum Reach {
  Before = 24,
  After = 64,
}

/** A URL's %XX, also encoded again; \uXXXX; \xXX; and the =XX of quoted-printable. */
const ENDS_IN_ESCAPE = /(?:%(?:25){0,4}|\\u[\da-f]{2}|\\x|=)[\da-f]{2}$/i;

// The hex letters at the edge of a word that is not all hex, as in "HubSite" and "beta".
const ENDS_IN_WORD = /[g-z][a-f]{1,12}$/i;
const STARTS_WITH_WORD = /^[a-f]{1,12}[g-z]/i;

const LONGEST_NEIGHBOUR = 13;

function before(text: string, index: number): string {
  return text.slice(Math.max(0, index - LONGEST_NEIGHBOUR), index);
}

function isDigit(text: string, index: number): boolean {
  return index >= 0 && digitAt(text, index) >= 0;
}

/** Whether a run of digits may start at `index`: after no digit, or after an escape. */
export function startsRun(text: string, index: number): boolean {
  return !isDigit(text, index - 1) || ENDS_IN_ESCAPE.test(before(text, index));
}

// Five groups show where an id lies, which bare digits do not. So only they may touch a word.

export function startsGroups(text: string, index: number): boolean {
  return startsRun(text, index) || ENDS_IN_WORD.test(before(text, index));
}

export function endsGroups(text: string, index: number): boolean {
  return (
    !isDigit(text, index) || STARTS_WITH_WORD.test(text.slice(index, index + LONGEST_NEIGHBOUR))
  );
}
