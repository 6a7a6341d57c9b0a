import { joinGroups, Limit } from "../formats/grammar.js";
import { type Guid, guidOf } from "../guid.js";
import { before, followsWideCharacter, Reach } from "./edges.js";
import { extentOf } from "./flat-list.js";
import type { Unit } from "./other-encoding.js";

// The eleven numbers of a GUID in C source. Each part of the patterns can match in one way only,
// so a failure costs no more than a success.

/** White space, and a backslash that continues the line. */
const GAP = "(?:[\\t-\\r ]|\\\\(?=[\\t ]*[\\r\\n]))*";

/** A hex literal that fits so many digits, or a bare 0, with any suffix of an integer. */
function literal(digits: number): string {
  const value = `0x0*[1-9a-f][\\da-f]{0,${digits - 1}}|0x0+|0`;
  return `(${value})(?:ul{0,2}|l{1,2}u?)?(?!\\w)`;
}

function structPattern(isNested: boolean): RegExp {
  const comma = `${GAP},${GAP}`;
  const integers = [8, 4, 4].map(literal).join(comma);
  const bytes = new Array(8).fill(literal(2)).join(comma);
  const braced = (list: string): string => `\\{${GAP}${list}${GAP}(?:,${GAP})?\\}`;
  const source = isNested ? braced(integers + comma + braced(bytes)) : integers + comma + bytes;
  return new RegExp(`^${source}`, "i");
}

const NESTED = /* @__PURE__ */ structPattern(true);
const FLAT = /* @__PURE__ */ structPattern(false);

/** A GUID in a text, from `start` up to `end`. */
export interface Match {
  guid: Guid;
  start: number;
  end: number;
  /** Whether more text could still undo it, though its line is whole. */
  isOpenEnded?: boolean;
}

/** The code before a flat list. The second byte of a wide character only looks like some. */
function leadOf(text: string, start: number, unit: Unit): string {
  return followsWideCharacter(text, start, unit) ? "" : before(text, start, Reach.Context);
}

/** The nested initializer or the flat list that starts at `start`. */
export function structAt(text: string, start: number, unit: Unit): Match | undefined {
  const isNested = text[start] === "{";
  const source = text.slice(start, start + Limit.Characters + 1);
  const match = (isNested ? NESTED : FLAT).exec(source);
  if (!match || match[0].length > Limit.Characters) return undefined;
  const list = match[0];
  const after = source.slice(list.length, list.length + Reach.Context);
  const extent = isNested ? "whole" : extentOf(leadOf(text, start, unit), list, after);
  if (extent === "partial") return undefined;
  return {
    guid: joinGroups(match.slice(1).map(Number), guidOf),
    start,
    end: start + list.length,
    isOpenEnded: extent === "whole so far",
  };
}
