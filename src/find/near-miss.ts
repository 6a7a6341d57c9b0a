import { D, N } from "../formats/layouts.js";
import { before, ELLIPSIS, endsGroups, Reach, startsGroups } from "./edges.js";
import type { Match, NearMiss } from "./match.js";
import type { Unit } from "./other-encoding.js";

// A near miss is text that was probably meant as a GUID but is not valid, such as
// 00112233-4455-6677-8899-aabbccddeef, which lacks one digit.

/** Matches what follows the first dash of an id that was shortened with an ellipsis. */
function cutPattern(): RegExp {
  const group = "[\\da-f]{4}-";
  const inInnerGroup = `(?:${group}){0,2}[\\da-f]{0,4}`;
  const inLastGroup = `(?:${group}){3}[\\da-f]{0,11}`;
  return new RegExp(`^(?:${inInnerGroup}|${inLastGroup})(?:${ELLIPSIS})`, "i");
}

const CUT = /* @__PURE__ */ cutPattern();

const GROUP_SIZES = [8, 4, 4, 4, 12];

/** One character other than a digit, dash or line break. It may take several bytes or units. */
const STRAY = /[\xc2-\xf4][\x80-\xbf]{1,3}|[\ud800-\udbff][\udc00-\udfff]|[^\da-f\r\n-]/i;

function withStray(before: string, after: string): RegExp {
  return new RegExp(`${before}(?:(?:${STRAY.source})[\\da-f]*)?${after}`, "i");
}

const FIRST_DIGITS = /^[\da-f]*/i;
const LAST_DIGITS = /[\da-f]*$/i;
const FIRST_GROUP = /* @__PURE__ */ withStray("[\\da-f]*", "$");
const LAST_GROUP = /* @__PURE__ */ withStray("^[\\da-f]*", "");

function isHex(text: string): boolean {
  return /^[\da-f]*$/i.test(text);
}

function isExact(group: string, size: number): boolean {
  return group.length === size && isHex(group);
}

function isOneOff(group: string, size: number): boolean {
  if (isHex(group)) return Math.abs(group.length - size) === 1;
  const digits = group.replace(STRAY, "");
  return isExact(digits, size) || isExact(digits, size - 1);
}

/**
 * Chooses the text of the first or last group, whose outer end has no dash to mark it. The choice
 * is between `digits`, the hex digits next to the dash, and `longer`, which also includes one stray
 * character and the digits beyond it.
 */
function outerGroup(digits: string, longer: string, size: number): string {
  const endsAtPunctuation = isOneOff(digits, size) && /[^\w\x80-\uffff]/.test(longer);
  return isOneOff(longer, size) && !endsAtPunctuation ? longer : digits;
}

export function hasFirstGroup(text: string, dash: number, unit: Unit): boolean {
  return dash >= 8 && isHex(text.slice(dash - 8, dash)) && startsGroups(text, dash - 8, unit);
}

export function matchOf(pattern: RegExp, text: string): string {
  return pattern.exec(text)?.[0] ?? "";
}

/** Finds five groups of which exactly one has a wrong, missing or extra character. */
function typoAt(text: string, dash: number, unit: Unit): NearMiss | undefined {
  const lead = before(text, dash, Reach.Before);
  const after = text.slice(dash + 1, dash + Reach.After);
  const hasFirst = hasFirstGroup(text, dash, unit);
  // With a single typo, the first or the last group is intact, which rejects most text quickly.
  if (!hasFirst && !/[\da-f]{12}/i.test(after)) return undefined;
  const [second, third, fourth, rest] = after.split("-");
  // The inner groups have 12 digits, and a stray character takes at most four more bytes.
  if (rest === undefined || second.length + third.length + fourth.length > 16) return undefined;
  const hasLast = isExact(rest.slice(0, 12), 12) && endsGroups(rest, 12);
  const first = hasFirst
    ? lead.slice(-8)
    : outerGroup(matchOf(LAST_DIGITS, lead), matchOf(FIRST_GROUP, lead), 8);
  const last = hasLast
    ? rest.slice(0, 12)
    : outerGroup(matchOf(FIRST_DIGITS, rest), matchOf(LAST_GROUP, rest), 12);
  const groups = [first, second, third, fourth, last];
  const count = (test: typeof isExact): number =>
    groups.filter((group, index) => test(group, GROUP_SIZES[index])).length;
  if (count(isExact) !== 4 || count(isOneOff) !== 1) return undefined;
  return { start: dash - first.length, text: groups.join("-"), template: D };
}

/** Describes five valid groups that touch more digits, so it is unclear which 32 are meant. */
export function runOn(text: string, { start, end }: Match, unit: Unit): NearMiss {
  const neighbour = before(text, start, Reach.Before - 8);
  const lead = startsGroups(text, start, unit) ? "" : matchOf(LAST_DIGITS, neighbour);
  const trail = endsGroups(text, end) ? "" : matchOf(FIRST_DIGITS, text.slice(end, end + 16));
  const dash = text.slice(start + 8, start + 8 + (end - start - N.length) / 4);
  const template = D.replace(/-/g, dash.toLowerCase());
  return { start: start - lead.length, text: lead + text.slice(start, end) + trail, template };
}

function cutAt(text: string, dash: number, unit: Unit): NearMiss | undefined {
  const rest = matchOf(CUT, text.slice(dash + 1, dash + Reach.After));
  if (!rest || !hasFirstGroup(text, dash, unit)) return undefined;
  const start = dash - 8;
  return {
    start,
    text: text.slice(start, dash + 1) + rest,
    template: D,
    finding: "; it is cut off",
  };
}

/** Finds an id that is cut off or has a typo. `dash` is the position of its first dash. */
export function nearMissAt(text: string, dash: number, unit: Unit): NearMiss | undefined {
  // A dash that follows an inner group cannot be the first, which rejects most clues quickly.
  if (text[dash] !== "-" || text[dash - 5] === "-") return undefined;
  return cutAt(text, dash, unit) ?? typoAt(text, dash, unit);
}
