// A diff starts each added line with "+" and each removed line with "-". These markers are not
// part of the code on the line.

/** A marker counts only if the line above it can belong to a diff too. */
const CHANGED_LINE = /\n(?:[-+ @\\].*)?\r?\n([-+]).*$/;

/** The marker of the line on which `text` ends, if that is a changed line of a diff. */
export function diffMarker(text: string): string | undefined {
  // The start of the text, with any byte-order mark, is treated as an empty line above.
  return CHANGED_LINE.exec(text.replace(/^[\x80-\uffff]*/, "\n\n"))?.[1];
}
