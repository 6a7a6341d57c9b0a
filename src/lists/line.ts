import { faultOf, hintFor } from "../formats/diagnose.js";
import { Limit } from "../formats/grammar.js";
import { readText } from "../formats/read.js";
import { contentStart, skipSpace } from "../ground/characters.js";
import { GuidFormatError, mismatch, Phrase, quote } from "../ground/errors.js";
import { type Guid, guidOf } from "../guid.js";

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

export function readLine(line: string): Guid | undefined {
  return readText(unquoted(line), guidOf);
}

function hintForLine(text: string, expected: string, skipHint: string): string {
  if (/\0.\0/.test(text)) return "; UTF-16 is read only as bytes, and with its byte-order mark";
  const oneGuid = "; a line holds only one GUID, in double quotes or none";
  // A line that starts with a whole GUID is no header.
  if (expected === Phrase.End) return oneGuid;
  return (/^\s*["']/.test(text) ? oneGuid : hintFor(text)) + skipHint;
}

/** The error for a bad line. `positionAfter` places a start of the line in the caller's input. */
export function invalidLine(
  line: string,
  number: number,
  isBeforeFirstGuid: boolean,
  positionAfter: (text: string) => number,
): GuidFormatError {
  const text = unquoted(line);
  const fault = faultOf(text);
  const skipHint = isBeforeFirstGuid ? `; if it is a header, pass skipLines: ${number}` : "";
  const reason = mismatch(line, fault, `column ${fault.index + 1}`);
  const hint = hintForLine(text, fault.expected, skipHint);
  const message = `Invalid GUID ${quote(line)} on line ${number}: ${reason}${hint}`;
  return new GuidFormatError(message, positionAfter(line.slice(0, fault.index)), number);
}
