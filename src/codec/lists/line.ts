import { GuidFormatError, mismatch, quote } from "../../errors.js";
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

function hintForLine(text: string, number: number, isBeforeFirstGuid: boolean): string {
  if (text.includes("\0")) return "; UTF-16 is read only as bytes, and with its byte-order mark";
  if (/^\s*["']/.test(text)) return "; only one pair of double quotes may surround a GUID";
  const header = isBeforeFirstGuid ? `; if it is a header, pass skipLines: ${number}` : "";
  return hintFor(text) + header;
}

/** Throws for a bad line. `positionAfter` places a start of the line in the caller's input. */
export function refuseLine(
  line: string,
  number: number,
  isBeforeFirstGuid: boolean,
  positionAfter: (text: string) => number,
): never {
  const text = unquoted(line);
  return followLayout(text, guessLayout(text), (index, expected) => {
    const reason = mismatch(line, index, expected, `column ${index + 1}`);
    const hint = hintForLine(text, number, isBeforeFirstGuid);
    const message = `Invalid GUID ${quote(line)} on line ${number}: ${reason}${hint}`;
    throw new GuidFormatError(message, positionAfter(line.slice(0, index)), number);
  }) as never;
}
