import { D, N } from "../formats/layouts.js";
import { readD, readN } from "../formats/read.js";
import { type Guid, guidOf } from "../guid.js";
import type { Match } from "./c-struct.js";
import { Reach, startsRun } from "./edges.js";

// GUIDs that are spelt as their 32 digits: in five groups, or bare.

/** What may stand for all four dashes: an underscore, or a dash's escape in a URL. */
export const OTHER_DASH = "_|%(?:25){0,2}2d";

function groupsPattern(): RegExp {
  const digits = (count: number): string => `([\\da-f]{${count}})`;
  // The second capture is the first dash, which the others repeat.
  const rest = [4, 4, 4, 12].map(digits).join("\\2");
  return new RegExp(`^${digits(8)}(${OTHER_DASH})${rest}`, "i");
}

const OTHER_GROUPS = /* @__PURE__ */ groupsPattern();

/** Five groups, whose first dash is at `dash`, whatever their neighbours. */
export function groupsAt(text: string, dash: number): Match | undefined {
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

/** The 32 digits that end a run at `end`. After "0x" they are a dump of bytes, in an unknown order. */
export function bareDigitsAt(text: string, end: number): Match | undefined {
  const start = end - N.length;
  const isDump = /^0x$/i.test(text.slice(Math.max(0, start - 2), start));
  if (isDump || !startsRun(text, start)) return undefined;
  return { guid: readN(text, start, guidOf) as Guid, start, end };
}
