import { N } from "../formats/layouts.js";

// A clue is what every GUID or near miss has, and little other text does. Only there is the text read.
// A search slows down at each character that a clue starts with, so those are few and rare.

function cluePattern(bareDigits: boolean): RegExp {
  // Written out, since V8 is slow at counts like {4}.
  const group = "[\\da-f]".repeat(4);
  const shortGroup = "[^\\r\\n-]{3,8}-";
  const startOfEllipsis = "[.\\u2026\\xe2\\x85]";
  const cutGroups = `${group}-|[\\da-f]{0,4}${startOfEllipsis}`;
  const dashedGroups = `-(?:${shortGroup.repeat(3)}|${cutGroups})`;
  const otherGroups = `_${group}_|2d${group}[%\\\\=]`;
  const braceBeforeNumber = "\\{[\\t-\\r 0\\\\]";
  const longLiteral = `x${group}[\\da-f]`;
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
