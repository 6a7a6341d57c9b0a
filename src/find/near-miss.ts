// A near miss is five dash-joined groups, of which one has a wrong, a missing or an extra character.

const GROUP_SIZES = [8, 4, 4, 4, 12];

/** Enough for the first group, and for the rest, with a four-byte character and a neighbour. */
export const enum Reach {
  Before = 16,
  After = 48,
}

/** One character that is no digit, dash or line break: in UTF-8, as a surrogate pair, or one unit. */
const STRAY = /[\xc2-\xf4][\x80-\xbf]{1,3}|[\ud800-\udbff][\udc00-\udfff]|[^\da-f\r\n-]/i;

function withStray(before: string, after: string): RegExp {
  return new RegExp(`${before}(?:(?:${STRAY.source})[\\da-f]*)?${after}`, "i");
}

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
 * Nothing marks the far end of an outer group. It is the `digits` beside its dash, or `longer`:
 * those, a stray character and the digits beyond it.
 */
function outerGroup(digits: string, longer: string, size: number): string {
  if (isExact(digits, size)) return digits;
  const endsAtPunctuation = isOneOff(digits, size) && /[^\w\x80-\uffff]/.test(longer);
  return isOneOff(longer, size) && !endsAtPunctuation ? longer : digits;
}

function matchOf(pattern: RegExp, text: string): string {
  return pattern.exec(text)?.[0] ?? "";
}

/** The near miss whose first dash is at `dash`. Three more dashes follow within reach. */
export function nearMissAt(
  text: string,
  dash: number,
): { start: number; text: string } | undefined {
  const before = text.slice(Math.max(0, dash - Reach.Before), dash);
  const after = text.slice(dash + 1, dash + Reach.After);
  // One of the outer groups is whole. This refuses most texts cheaply.
  if (!/[\da-f]{8}$/i.test(before) && !/[\da-f]{12}/i.test(after)) return undefined;
  const [second, third, fourth, rest] = after.split("-");
  const first = outerGroup(matchOf(/[\da-f]*$/i, before), matchOf(FIRST_GROUP, before), 8);
  const last = outerGroup(matchOf(/^[\da-f]*/i, rest), matchOf(LAST_GROUP, rest), 12);
  const groups = [first, second, third, fourth, last];
  const count = (test: typeof isExact): number =>
    groups.filter((group, index) => test(group, GROUP_SIZES[index])).length;
  if (count(isExact) !== 4 || count(isOneOff) !== 1) return undefined;
  return { start: dash - first.length, text: groups.join("-") };
}
