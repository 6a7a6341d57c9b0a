import { GuidFormatError, mismatch, Phrase, quote } from "../../errors.js";
import { guessLayout, hintFor } from "../diagnose.js";
import { followLayout, Limit } from "../grammar.js";
import type { Layout } from "../layouts.js";
import { readText } from "../scan.js";
import { contentStart, skipSpace } from "../white-space.js";

// One line of a list, the slow and general way.

export function isBlank(line: string): boolean {
  return line.length <= Limit.Characters && contentStart(line) === line.length;
}

/** Turns a pair of outer double quotes into spaces, which keeps every index as it is. */
function unquoted(line: string): string {
  const open = contentStart(line);
  const close = line.lastIndexOf('"');
  const isQuoted = line[open] === '"' && close > open && skipSpace(line, close + 1) === line.length;
  return isQuoted
    ? `${line.slice(0, open)} ${line.slice(open + 1, close)} ${line.slice(close + 1)}`
    : line;
}

/** Fills `words` from a line, and returns its layout, or nothing. */
export function readLine(line: string): Layout | undefined {
  return readText(unquoted(line));
}

function hintForLine(text: string, expected: string, skipHint: string): string {
  if (/\0.\0/.test(text)) return "; UTF-16 is read only as bytes, and with its byte-order mark";
  const oneGuid = "; a line holds only one GUID, in double quotes or none";
  // A line that starts with a whole GUID is no header.
  if (expected === Phrase.End) return oneGuid;
  return (/^\s*["']/.test(text) ? oneGuid : hintFor(text)) + skipHint;
}

/** Throws for a bad line. `positionAfter` places a start of the line in the caller's input. */
export function refuseLine(
  line: string,
  number: number,
  isBeforeFirstGuid: boolean,
  positionAfter: (text: string) => number,
): never {
  const text = unquoted(line);
  const skipHint = isBeforeFirstGuid ? `; if it is a header, pass skipLines: ${number}` : "";
  // No layout matched the line, so this one does not, and the report throws.
  return followLayout(text, guessLayout(text), (index, expected) => {
    const reason = mismatch(line, index, expected, `column ${index + 1}`);
    const hint = hintForLine(text, expected, skipHint);
    const message = `Invalid GUID ${quote(line)} on line ${number}: ${reason}${hint}`;
    throw new GuidFormatError(message, positionAfter(line.slice(0, index)), number);
  }) as never;
}
