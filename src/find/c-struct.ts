import { joinGroups, Limit } from "../formats/grammar.js";
import { guidOf } from "../guid.js";
import { diffMarker } from "./diff.js";
import { before, ELLIPSIS, followsWideCharacter, Reach } from "./edges.js";
import { judgeList } from "./flat-list.js";
import { Doubt, type Match, type Verdict } from "./match.js";
import type { Unit } from "./other-encoding.js";

// Reads a GUID that is written as eleven numbers in C source. Each part of these patterns can match
// in only one way, so a failed match costs no more time than a successful one.

/** White space, a backslash that continues the line, or the marker at the start of a diff's line. */
const GAP = "(?:\\n[-+]|[\\t-\\r ]|\\\\(?=[\\t ]*[\\r\\n]))*";

/** A hex literal whose value fits in `digits` digits, or a bare 0, with any integer suffix. */
function literal(digits: number): string {
  const value = `0x0*[1-9a-f][\\da-f]{0,${digits - 1}}|0x0+|0`;
  return `(${value})(?:ul{0,2}|l{1,2}u?)?(?!\\w)`;
}

function structPattern(isNested: boolean): RegExp {
  const comma = `${GAP},${GAP}`;
  const integers = [8, 4, 4].map(literal).join(comma);
  const bytes = new Array(8).fill(literal(2)).join(comma);
  // A list that is cut off has up to seven whole bytes and part of one more, and then an ellipsis.
  const cutBytes = `(?:${comma}${literal(2)}){0,7}(?:${comma}(?:0x|0(?:x(?:00+)?[\\da-f])?)?)? ?(?=${ELLIPSIS})`;
  const braced = (list: string): string => `\\{${GAP}${list}${GAP}(?:,${GAP})?\\}`;
  const source = isNested
    ? braced(integers + comma + braced(bytes))
    : `${integers}(?:${cutBytes}|${comma}(?:${bytes}|${braced(bytes)}))`;
  return new RegExp(`^${source}`, "i");
}

const NESTED = /* @__PURE__ */ structPattern(true);
const FLAT = /* @__PURE__ */ structPattern(false);

/** In a diff, such a number may be the real start of a GUID, which an earlier match would hide. */
const SECOND_LONG_NUMBER = /,.*x[\da-f]{5}/is;

const ONLY_GAP = /^[-+,\\\s]*$/;

/**
 * Reads the GUID that starts at `start`, if there is one. It is either a nested initializer,
 * `{a, b, c, {d, …}}`, or a list without the outer braces, which a diff may not show. Such a list
 * is found only if its first number has at least five digits. Either is limited to 4,096 characters.
 */
export function structAt(text: string, start: number, unit: Unit): Match | undefined {
  const isNested = text[start] === "{";
  const source = text.slice(start, start + Limit.Characters + 1);
  const match = (isNested ? NESTED : FLAT).exec(source);
  if (!match || match[0].length > Limit.Characters) return undefined;
  const [list, ...numbers] = match.filter(Boolean);
  // The second byte of a double-byte character can look like a letter or an operator.
  const lead = followsWideCharacter(text, start, unit) ? "" : before(text, start, Reach.Context);
  const isEndOfName = !isNested && /\w$/.test(lead);
  if (isEndOfName) return undefined;
  const end = start + list.length;
  const markers = list.match(/[-+]/g);
  if (markers) {
    if (SECOND_LONG_NUMBER.test(list)) return undefined;
    // A marker that differs from the first line's may be a sign, or the other side of a diff.
    const firstMarker = diffMarker(lead);
    if (markers.some((marker) => marker !== firstMarker))
      return { start, end, doubt: Doubt.Markers };
  }
  if (numbers.length < 11) return { start, end, doubt: Doubt.Cut };
  const after = source.slice(list.length, list.length + Reach.Context);
  const { doubt, isOpenEnded }: Verdict = isNested ? {} : judgeList(lead, list, after);
  const guid = doubt ? undefined : joinGroups(numbers.map(Number), guidOf);
  // If the outer brace is still to come, the GUID must be found at its opening brace instead.
  const mayBeNested = !isNested && list.endsWith("}") && ONLY_GAP.test(source.slice(list.length));
  return { guid, start, end, doubt, isOpenEnded: isOpenEnded || mayBeNested };
}
