import { N } from "../formats/layouts.js";
import { OTHER_DASH } from "./digits.js";

// A clue is what every GUID or near miss has, and little other text does. Only there is the text read.

function cluePattern(bareDigits: boolean): RegExp {
  const shortGroup = "[^\\r\\n-]{3,8}-";
  const startOfEllipsis = "[.\\u2026\\xe2\\x85]";
  const cutGroups = `[\\da-f]{4}-|[\\da-f]{0,4}${startOfEllipsis}`;
  const dashedGroups = `-(?:${shortGroup.repeat(3)}|${cutGroups})`;
  const otherGroups = `(?:${OTHER_DASH})[\\da-f]{4}[_%]`;
  const braceBeforeNumber = "\\{[\\t-\\r 0\\\\]";
  const longLiteral = "0x[\\da-f]{5}";
  const clues = [dashedGroups, otherGroups, braceBeforeNumber, longLiteral];
  if (bareDigits) clues.push("[\\da-f]{32,}");
  return new RegExp(clues.join("|"), "gi");
}

export const CLUE: RegExp = /* @__PURE__ */ cluePattern(false);
export const CLUE_OR_DIGITS: RegExp = /* @__PURE__ */ cluePattern(true);

/** Whether a clue is a run of bare digits. No other is as long. */
export function isRun(clue: string): boolean {
  return clue.length >= N.length;
}
