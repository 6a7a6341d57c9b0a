import { N } from "../formats/layouts.js";

// A clue is a short pattern that every GUID and near miss contains, and that other text seldom
// does. The finder searches for clues, and examines only the text around them. The search slows
// down at every character that can start a clue, so clues start with rare characters.

function cluePattern(bareDigits: boolean): RegExp {
  // The four digits are written out, because V8 is slow at counts such as {4}.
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

/** Whether a clue is 32 or more digits without dashes. No other clue is that long. */
export function isRun(clue: string): boolean {
  return clue.length >= N.length;
}
