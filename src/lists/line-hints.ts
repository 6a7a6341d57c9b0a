import type { Hint } from "../errors/format-error.js";
import { notationHint, OPENING_QUOTE } from "../formats/diagnose.js";
import { Limit } from "../formats/grammar.js";

// Guesses what an invalid line of a list is, and gives advice. Following it must never lose an id.

const ONE_GUID = "; each line must be one GUID, with optional double quotes";

const FIRST_GROUP_AND_MORE = /[\da-f]{8}.?[\da-f]{2}/i;
const SIXTEEN_DIGITS = /\d(?:[^\da-f]?[\da-f]){15}/i;
const EIGHT_PARTED_BYTES = /(?:[\da-f]{2}(?:[ :-]| *, *)){8}/i;
const SIXTEEN_NUMBERS = /(?:\d{1,3}[\s,-]+){15}\d/;
const TWO_HEX_LITERALS = /0x[\da-f]+\W+0x/i;
const SEVEN_C_NUMBERS = /(?:,\s*0(?:x\w+|[ul]*)\s*){7}/i;
const END_OF_BASE64 = /[\w+/]{10}==/;

/** Patterns that still match an id that has a typo or is cut off. */
const TRACES_OF_A_GUID = [
  FIRST_GROUP_AND_MORE,
  SIXTEEN_DIGITS,
  EIGHT_PARTED_BYTES,
  SIXTEEN_NUMBERS,
  TWO_HEX_LITERALS,
  SEVEN_C_NUMBERS,
  END_OF_BASE64,
];

/**
 * Matches only ids in format D or N that `findGuids` finds too. Calling the finder instead would add
 * all of its code to a bundle of `parseGuids`. It leaves out the hex dump X'…', which the finder
 * may scramble.
 */
const WHOLE_GUID =
  /(?:(?:^|[^x])'|^|[^\da-z'])[\da-f]{8}(-?)(?:[\da-f]{4}\1){3}[\da-f]{12}(?![\da-f])/i;

const DUMP_IN_TEXT = /(?:[0\\]x|x')[\da-f]{32}\b/i;

/** The number may be grouped in thousands, as in "(1,000 rows affected)". */
const ROW_COUNT = /^\W*\d+(?:\W\d{3})* rows?\b/i;

/** Every notation has at least 22 characters, so a word this long may be an id with a typo. */
export const LONG_WORD = /\S{20}/;

/** Whether a line holds or resembles a GUID, in any notation. */
export function mayHoldGuid(text: string): boolean {
  const hasTrace = TRACES_OF_A_GUID.some((trace) => trace.test(text));
  return hasTrace || notationHint(text) !== undefined;
}

function isSafeToDrop(text: string): boolean {
  // Only the start of a huge line has been read, and the rest might contain an id.
  return text.length <= Limit.Characters && !mayHoldGuid(text);
}

/** Advises skipping a line that comes before the first GUID, unless that could lose an id. */
export function headerHint(text: string, number: number, finding: string): Hint {
  if (!isSafeToDrop(text)) return { finding };
  const advice = `, pass skipLines: ${number}`;
  return { finding: `${finding}; if it is a header`, mistake: "header", advice };
}

/** Zero bytes between the characters show that the list is in a wider encoding than expected. */
export function encodingHint(text: string, isUtf16 = false): Hint | undefined {
  if (!/\0.\0/.test(text)) return undefined;
  return isUtf16 || text.includes("\0\0\0")
    ? { finding: "; UTF-32 is not supported: save the list as UTF-8" }
    : { finding: "; UTF-16 must be passed as bytes, with a byte-order mark" };
}

/** The finder skips format N by default, and any line of the list may be in that format. */
function finderHint(finding: string): Hint {
  const advice = ", use findGuids, with bareDigits if any have no dashes";
  return { finding: `${finding}; for GUIDs among other text`, mistake: "table", advice };
}

export function hintForLine(text: string, number: number, isBeforeFirstGuid: boolean): Hint {
  const notation = notationHint(text);
  if (notation) return notation.mistake === "struct" ? finderHint(notation.finding) : notation;
  if (WHOLE_GUID.test(text)) return finderHint(ONE_GUID);
  if (DUMP_IN_TEXT.test(text)) return { finding: "; it has a hex dump among other text" };
  if (ROW_COUNT.test(text)) {
    const isFooter = isSafeToDrop(text) && !LONG_WORD.test(text);
    return finderHint(isFooter ? "; it is a footer, so remove it" : ONE_GUID);
  }
  const finding = OPENING_QUOTE.test(text) ? ONE_GUID : "";
  return isBeforeFirstGuid ? headerHint(text, number, finding) : { finding };
}
