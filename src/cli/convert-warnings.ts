import { Char } from "../encodings/characters.js";
import { findGuids } from "../index.js";
import { contentOf } from "../lists/line.js";
import { mayHoldGuid } from "../lists/line-hints.js";
import { lineEnd, linesOf, listTextOf, nextLine, startAfterLines } from "../lists/list-text.js";

// `convert` leaves out skipped lines and blank lines. These warnings say when that may lose an id,
// or move it to another row.

function skippedGuidWarning(skipped: Uint8Array): string | undefined {
  // `linesOf` gives only the start of a huge line, so the finder searches the skipped text too.
  const [found] = findGuids(skipped);
  for (const { text, number } of linesOf(skipped)) {
    if (number === found?.line || mayHoldGuid(contentOf(text)))
      return `--skip-lines skips line ${number}, which contains or resembles a GUID`;
  }
  return undefined;
}

/** Every id has visible ASCII characters, so a valid line without one is blank. */
function isBlankRange(units: Uint8Array, at: number, end: number): boolean {
  while (at < end && (units[at] <= Char.Space || units[at] > 0x7f)) at++;
  return at === end;
}

/** Blank lines after the last id do not count, because they move no id. */
function blankLineWarning(units: Uint8Array, start: number, number: number): string | undefined {
  let [first, blanks, count] = [0, 0, 0];
  for (let end: number; start < units.length; start = nextLine(units, end), number++) {
    end = lineEnd(units, start, units.length);
    if (!isBlankRange(units, start, end)) count = blanks;
    else if (blanks++ === 0) first = number;
  }
  if (count === 0) return undefined;
  const lines =
    count === 1
      ? `1 blank line (line ${first})`
      : `${count} blank lines (the first is line ${first})`;
  return `left out ${lines}, so the rows of the output do not line up with those of the input`;
}

/** Returns the warnings for a list that has been parsed without an error. */
export function warningsFor(list: Uint8Array, skipLines: number): (string | undefined)[] {
  const { units, positionAfter } = listTextOf(list);
  const start = startAfterLines(units, skipLines);
  return [
    skippedGuidWarning(list.subarray(0, positionAfter(start, ""))),
    blankLineWarning(units, start, skipLines + 1),
  ];
}
