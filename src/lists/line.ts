import { contentEnd, contentStart, skipSpace } from "../encodings/characters.js";
import { type GuidFormatError, hintedError, mismatch, quote } from "../errors/format-error.js";
import { faultOf } from "../formats/diagnose.js";
import { Limit } from "../formats/grammar.js";
import { readText } from "../formats/read.js";
import { type Guid, guidOf } from "../guid.js";
import { encodingHint, hintForLine } from "./line-hints.js";
import type { ListText } from "./list-text.js";

// Reads one line of a list. This is slower than the fast path, but handles every allowed form.

export function isBlank(line: string): boolean {
  return line.length <= Limit.Characters && contentStart(line) === line.length;
}

/** Replaces a pair of outer double quotes with spaces, so that every index stays the same. */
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

/** Returns a line without the white space and the quotes around it. */
export function contentOf(line: string): string {
  const text = unquoted(line);
  return text.slice(contentStart(text), contentEnd(text));
}

/** Builds the error for an invalid line. `start` is the position of the line in the list. */
export function invalidLine(
  line: string,
  number: number,
  isBeforeFirstGuid: boolean,
  list: ListText,
  start: number,
): GuidFormatError {
  const text = unquoted(line);
  const fault = faultOf(text);
  const reason = mismatch(line, fault, `column ${fault.index + 1}`);
  const hint = encodingHint(text, list.isUtf16) ?? hintForLine(text, number, isBeforeFirstGuid);
  const message = `Invalid GUID ${quote(line)} on line ${number}: ${reason}`;
  return hintedError(message, hint, list.positionAfter(start, line.slice(0, fault.index)), number);
}
