import { groupsAt } from "./digits.js";
import { before, endsGroups, Reach } from "./edges.js";
import { Doubt, type Match } from "./match.js";
import { hasFirstGroup, matchOf } from "./near-miss.js";
import type { Unit } from "./other-encoding.js";

// The halves of an id are 00112233-4455-6677 and 7-8899-aabbccddeeff. They share one digit, so any
// single split leaves one of them whole. Parts are never joined, as they may only happen to fit.

/** Ordinary text such as 20261225-0530-0001, 25122026-0530-a3f9 or invoice-2026-000000000123. */
const DATED =
  /(?:(?:19|20)\d\d[01]\d[0-3]\d|(?:[0-3]\d){2}(?:19|20)\d\d)-\d{4}-|-(?:19|20)\d\d-\d{12}/;
const FOUR_DASHES = /(?:-[\da-f]{4}){3}-/i;

/** Finds half of an id, with any digits that continue it. `dash` is the half's first dash. */
export function halfAt(text: string, dash: number, unit: Unit): Match | undefined {
  const end = dash + 18;
  const [, digits] = /^-[\da-f]{4}-([\da-f]{4,})/i.exec(text.slice(dash, end)) ?? [];
  // A half takes no digits from a whole id that follows it or comes before it.
  if (!digits || groupsAt(text, dash + 14) || groupsAt(text, dash - 28)) return undefined;
  const isFirst = hasFirstGroup(text, dash, unit);
  const isSecond = digits.length === 12 && /[\da-f]/i.test(before(text, dash, 1));
  if (!isFirst && !(isSecond && endsGroups(text, end))) return undefined;
  const part = isFirst
    ? matchOf(/^[\da-f-]*/i, text.slice(dash - 8, dash + 28))
    : matchOf(/[\da-f-]*$/i, before(text, end, 36));
  // An id can look dated too, but it has four dashes, even if they are on two lines.
  const unfolded = before(text, dash + 32, Reach.Before + 32).replace(/=?[\r\n][\t-\r ]*/g, "");
  if (DATED.test(part) && !FOUR_DASHES.test(unfolded)) return undefined;
  const start = isFirst ? dash - 8 : end - part.length;
  return { start, end: start + part.length, doubt: Doubt.Part };
}

/** The groups before a second half. They may have a typo, or one gap too short to hold an id. */
const MIDDLE =
  /^(?:(?:-[^-\r\n]{4,5})+|(?:-\w{4})?-[^-,\0- ]{0,24}|-[^-,\0- ]{0,24}-\w{4})(?=-\w{4}-\w{12})/;

/** Skips a near miss's own second half, but not its last group, where a whole id may start. */
export function afterNearMiss(text: string, dash: number): number {
  return dash + matchOf(MIDDLE, text.slice(dash, dash + Reach.After)).length + 1;
}
