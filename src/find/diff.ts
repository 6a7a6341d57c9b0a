// A diff starts each added line with "+" and each removed line with "-". These markers are not
// part of the code on the line.

/** A marker counts only if the line above it can belong to a diff too. */
const CHANGED_LINE = /\n(?:[-+ @\\].*)?\r?\n([-+]).*$/;

/** The marker of the line on which `text` ends, if that is a changed line of a diff. */
export function diffMarker(text: string): string | undefined {
  // The start of the text, with any byte-order mark, is treated as an empty line above.
  return CHANGED_LINE.exec(text.replace(/^[\x80-\uffff]*/, "\n\n"))?.[1];
}

/**
 * Whether numbers that span several lines can be read as one GUID. Every marker among them must be
 * that of their first line, since the old file and the new one must not be mixed.
 */
export function isOneSideOfDiff(before: string, numbers: string): boolean {
  const markers = numbers.match(/[-+]/g);
  if (!markers) return true;
  // A second long number may be the real start of a GUID, which this match would hide.
  const hasSecondStart = /,.*x[\da-f]{5}/is.test(numbers);
  const firstMarker = diffMarker(before);
  return !hasSecondStart && markers.every((marker) => marker === firstMarker);
}
