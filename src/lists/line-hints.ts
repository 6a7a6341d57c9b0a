import { findGuids } from "../find/find-guids.js";
import { notationHint } from "../formats/diagnose.js";
import { Limit } from "../formats/grammar.js";

// What a bad line of a list may be, and what to do about it. No advice may lose an id.

const ONE_GUID = "; a line holds only one GUID, in double quotes or none";

/** What is left of an id after a slip or a cut. */
const TRACES_OF_A_GUID = [
  /[\da-f]{8}.?[\da-f]{2}/i,
  /\d(?:[^\da-f]?[\da-f]){15}/i,
  /(?:[\da-f]{2}[ :-]){8}/i,
  /0x[\da-f]+\W+0x/i,
  /[\w+/]{10}==/,
];

/** Whether a line holds or resembles a GUID, in any notation. */
export function mayHoldGuid(text: string): boolean {
  const hasTrace = TRACES_OF_A_GUID.some((trace) => trace.test(text));
  return hasTrace || notationHint(text) !== "" || holdsGuid(text, false);
}

function holdsGuid(text: string, bareDigits: boolean): boolean {
  return !findGuids(text, { bareDigits }).next().done;
}

/** The advice to skip a line that comes before the first GUID, if that is safe. */
export function headerHint(text: string, number: number): string {
  // The rest of a huge line is never read.
  if (text.length > Limit.Characters || mayHoldGuid(text)) return "";
  return `; if it is a header, pass skipLines: ${number}`;
}

/** The tail of the message for a bad line. */
export function hintForLine(text: string, number: number, isBeforeFirstGuid: boolean): string {
  if (/\0.\0/.test(text)) return "; UTF-16 is read only as bytes, and with its byte-order mark";
  const notation = notationHint(text);
  if (notation) return notation;
  if (holdsGuid(text, false)) return `${ONE_GUID}; for GUIDs among other text, use findGuids`;
  if (holdsGuid(text, true))
    return `${ONE_GUID}; for 32 digits among other text, use findGuids with bareDigits`;
  if (/^\W*\d+ rows?\b/i.test(text))
    return "; it is a footer; for the GUIDs in a table, use findGuids";
  const quoteHint = /^\s*["'\u201c]/.test(text) ? ONE_GUID : "";
  return quoteHint + (isBeforeFirstGuid ? headerHint(text, number) : "");
}
