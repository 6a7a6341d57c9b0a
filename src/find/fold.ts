import { D } from "../formats/layouts.js";
import { groupsAt } from "./digits.js";
import { endsGroups, Reach, startsGroups } from "./edges.js";
import { Doubt, type Match } from "./match.js";
import type { Unit } from "./other-encoding.js";

// LDIF, iCalendar and quoted-printable text fold long lines, even in the middle of an id. The finder
// reports such an id and does not join it, because the two lines may only happen to fit together.

const FOLD = /(?:=(?:\r\n?|\n)|(?:\r\n?|\n)[\t ])(?=[\da-f-])/i;

function foldedPattern(): RegExp {
  const characters = D.split("").map((slot) => slot.replace("#", "[\\da-f]"));
  return new RegExp(characters.join(`(?:${FOLD.source})?`), "i");
}

const FOLDED = /* @__PURE__ */ foldedPattern();

/** Finds an id that one fold splits. `dash` is the position of any of its first three dashes. */
export function foldAt(text: string, dash: number, unit: Unit): Match | undefined {
  const from = Math.max(0, dash - Reach.Before);
  const nearby = text.slice(from, dash + Reach.After);
  // Looking for a fold alone rejects most text quickly.
  const found = FOLD.test(nearby) ? FOLDED.exec(nearby) : undefined;
  if (found?.[0].split(FOLD).length !== 2) return undefined;
  const start = from + found.index;
  const end = start + found[0].length;
  // The last eight digits may be the first group of a whole id on the next line.
  const standsAlone =
    startsGroups(text, start, unit) && endsGroups(text, end) && !groupsAt(text, end);
  return start < dash && standsAlone ? { start, end, doubt: Doubt.Fold } : undefined;
}

/** Whether the id whose first dash is at `dash` may get its last digit from a line still to come. */
export function mayBeFolded(text: string, dash: number): boolean {
  return /^.{27}=?(?:\r\n?|\n).*$/.test(text.slice(dash));
}
