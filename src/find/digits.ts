import { D, N } from "../formats/layouts.js";
import { readD, readN } from "../formats/read.js";
import { type Guid, guidOf } from "../guid.js";
import { before, escapeBefore, Reach, startsRun } from "./edges.js";
import type { Match } from "./match.js";
import type { Unit } from "./other-encoding.js";

// Reads GUIDs that are written as 32 hex digits, either in five groups or without separators.

function groupsPattern(): RegExp {
  const digits = (count: number): string => `([\\da-f]{${count}})`;
  // The second capture is the first separator. The other three must be the same.
  const rest = [4, 4, 4, 12].map(digits).join("\\2");
  // A new separator also needs a clue in clues.ts, or the finder never stops at it.
  const underscoreOrEscape = "_|(?:%(?:25){0,4}|\\\\{1,4}(?:u00|x)|=)2d";
  return new RegExp(`^${digits(8)}(${underscoreOrEscape})${rest}`, "i");
}

const OTHER_GROUPS = /* @__PURE__ */ groupsPattern();

/**
 * Reads five groups of digits, without checking the text around them. `at` is the position of the
 * first separator, or of the "2d" in it if it is an escaped dash.
 */
export function groupsAt(text: string, at: number): Match | undefined {
  const dash = text[at] === "2" ? at + 2 - (escapeBefore(text, at + 2)?.length ?? 0) : at;
  const start = dash - 8;
  if (start < 0) return undefined;
  if (text[dash] === "-") {
    const end = start + D.length;
    const guid = end <= text.length ? readD(text, start, guidOf) : undefined;
    return guid && { guid, start, end };
  }
  const match = OTHER_GROUPS.exec(text.slice(start, dash + Reach.After));
  if (!match) return undefined;
  const [whole, first, , ...rest] = match;
  return {
    guid: readN(first + rest.join(""), 0, guidOf) as Guid,
    start,
    end: start + whole.length,
  };
}

/**
 * Reads the 32 digits before `end`. After "0x" they are a hex dump in an unknown byte order, so
 * they are skipped.
 */
export function bareDigitsAt(text: string, end: number, unit: Unit): Match | undefined {
  const start = end - N.length;
  const isDump = /^0x$/i.test(before(text, start, 2));
  if (isDump || !startsRun(text, start, unit)) return undefined;
  return { guid: readN(text, start, guidOf) as Guid, start, end };
}
