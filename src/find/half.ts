import { groupsAt } from "./digits.js";
import { before, endsGroups, isDigit, Reach } from "./edges.js";
import { Doubt, type Match } from "./match.js";
import { hasFirstGroup, matchOf } from "./near-miss.js";
import type { Unit } from "./other-encoding.js";

// The halves of an id are 00112233-4455-6677 and 7-8899-aabbccddeeff. They share one digit, so any
// single split leaves one of them whole. Parts are never joined, as they may only happen to fit.

/** The lengths of the parts of 00112233-4455-6677-8899-aabbccddeeff. */
const enum Length {
  FirstGroup = 8,
  /** An inner group and the dash before it, such as -4455. */
  Inner = 5,
  /** The last group and the dash before it. */
  Last = 13,
  /** -4455-6677, which is the first half from its first dash on. */
  FirstTail = 2 * Inner,
  FirstHalf = FirstGroup + FirstTail,
  /** -8899-aabbccddeeff, which is the second half from its first dash on. */
  SecondTail = Inner + Last,
  /** The whole id from its first dash on. */
  Tail = FirstTail + SecondTail,
  Id = FirstGroup + Tail,
  /** That tail, with room for a line break and its indent. */
  WrappedTail = Tail + 4,
  /** From a dash to the first dash of an id that starts after one inner group: -4455-00112233. */
  ToNextId = Inner + 1 + FirstGroup,
}

/** Ordinary text such as 20261225-0530-a3f9, 10012345-2026-0001 or 2026-12-25-0530-000000000123. */
const DATE_AND_NUMBER = /^(?:(?:19|20)\d\d[01]\d[0-3]\d|(?:[0-3]\d){2}(?:19|20)\d\d)-\d{4}-/;
const NUMBER_AND_YEAR = /^\d{8}-(?:19|20)\d\d-\d{4}/;
const YEAR_AND_NUMBER = /(?:19|20)\d\d-(?:\d\d-\d\d-)?(?:\d{4}-)?\d{12}$/;
/** An id can look like that too, but it has three inner groups, which a line break may split. */
const INNER_GROUPS = /(?:-(?:(?:=?[\r\n]+[\t ]*)?[\da-f]){4}(?:=?[\r\n]+[\t ]*)?){3}-/i;

function isDated(text: string, dash: number): boolean {
  const first = before(text, dash + Length.FirstTail, Length.FirstHalf);
  const second = before(text, dash + Length.SecondTail, Length.Tail);
  const isOrdinary =
    DATE_AND_NUMBER.test(first) || NUMBER_AND_YEAR.test(first) || YEAR_AND_NUMBER.test(second);
  return (
    isOrdinary &&
    !INNER_GROUPS.test(before(text, dash + Length.WrappedTail, Reach.Before + Length.WrappedTail))
  );
}

/** Finds half of an id, with any digits that continue it. `dash` is the half's first dash. */
export function halfAt(text: string, dash: number, unit: Unit): Match | undefined {
  const end = dash + Length.SecondTail;
  const { length } = matchOf(/^-[\da-f]{4}-[\da-f]{4,}/i, text.slice(dash, end));
  const isFirst = length > 0 && hasFirstGroup(text, dash, unit);
  const isSecond = length === Length.SecondTail && isDigit(text, dash - 1) && endsGroups(text, end);
  if (!(isFirst || isSecond) || isDated(text, dash)) return undefined;
  // A half takes no digits from a whole id that follows it or comes before it.
  if (groupsAt(text, dash + Length.ToNextId) || groupsAt(text, dash - Length.Tail))
    return undefined;
  if (!isFirst) {
    const start = end - matchOf(/[\da-f-]*$/i, before(text, end, Length.Id)).length;
    return { start, end, doubt: Doubt.Part, next: dash + 1 };
  }
  const rest = matchOf(/^[\da-f-]*/i, text.slice(dash, dash + Length.Tail));
  const next = afterNearMiss(text, dash);
  return { start: dash - Length.FirstGroup, end: dash + rest.length, doubt: Doubt.Part, next };
}

/** The groups before a second half. They may have a typo, or one gap too short to hold an id. */
const MIDDLE =
  /^(?:(?:-[^-\r\n]{4,5})+|(?:-\w{4})?-[^-,\0- ]{0,24}|-[^-,\0- ]{0,24}-\w{4})(?=-\w{4}-\w{12})/;

/** Skips a near miss's own second half, but not its last group, where a whole id may start. */
export function afterNearMiss(text: string, dash: number): number {
  return dash + matchOf(MIDDLE, text.slice(dash, dash + Reach.After)).length + 1;
}
