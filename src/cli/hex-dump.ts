import { quote } from "../errors/format-error.js";
import { contentOfBlob } from "../formats/other-notations.js";
import { type ByteOrder, decodeHex, Guid } from "../index.js";
import { EITHER_ORDER } from "./advice.js";

// Spaces and colons may group the bytes in any way. Dashes must separate every byte. Otherwise a
// GUID with a misplaced dash would be accepted as a hex dump, and its bytes would be reordered.
// Commas must do so too, because longer numbers in a list are integers and not bytes.
const GROUPED_BYTES = /^(?:[\da-f]{2}(?: +|:)?){15}[\da-f]{2}$/i;
const PARTED_BYTES = /^(?:[\da-f]{2}(?:[ :-]| *, *)){15}[\da-f]{2}$/i;
const SEPARATORS = /[ :,-]+/g;

const DECIMAL_ADVICE =
  "to read decimal bytes, pass them as an array to Guid.fromBytes(array, order) in JavaScript";

/**
 * JavaScript and PowerShell print bytes as 215,7,204… or [215, 7, 204…], or with spaces alone. They
 * write no leading zeros, so a dump with "07" in it is hex.
 */
export function isDecimalList(text: string): boolean {
  return /^\[?\s*(?:(?:0|[1-9]\d{0,2})\b[\s,]*){16}\]?$/.test(text);
}

function faultOfDump(text: string): string {
  if (isDecimalList(text)) return `it seems to be 16 decimal numbers; ${DECIMAL_ADVICE}`;
  const bytes = contentOfDump(text);
  if (Guid.isValid(bytes)) return "it is GUID text, which needs no --from";
  const digits = bytes.replace(SEPARATORS, "");
  const [stray] = /[^\da-f]/iu.exec(digits) ?? [];
  if (stray) return `expected a hex digit, found ${quote(stray)}`;
  if (digits.length !== 32) return `expected 32 hex digits, found ${digits.length}`;
  if (/^\W|\W$/.test(bytes)) return "it starts or ends with a separator";
  return "separate the bytes with spaces or colons, or separate all 16 with dashes or commas";
}

function contentOfDump(text: string): string {
  return contentOfBlob(text) ?? text.replace(/^0x/i, "");
}

export function readDump(text: string, order: ByteOrder | undefined): Guid {
  const bytes = contentOfDump(text);
  if (!GROUPED_BYTES.test(bytes) && !PARTED_BYTES.test(bytes))
    throw new SyntaxError(`Invalid hex dump ${quote(text)}: ${faultOfDump(text)}`);
  // Both byte orders are common in the blobs of SQLite and PostgreSQL.
  if (!order && contentOfBlob(text))
    throw new RangeError(`the byte order of ${quote(text)} is unknown: pass ${EITHER_ORDER}`);
  return Guid.fromBytes(decodeHex(bytes.replace(SEPARATORS, "")), order);
}

const WORDS = /^(?:(?:\w{4}|\w{8}|\w{16})(?:[ :]+|$))+$/;
const FIELDS_OF_A_GUID = /^\w{8}[ :]+\w{4}[ :]+\w{4}[ :]+\w{16}$/;

/** Nothing in a dump shows whether its words are little-endian numbers, or bytes in order. */
export function warningForWords(text: string): string | undefined {
  const bytes = contentOfDump(text);
  if (!WORDS.test(bytes) || FIELDS_OF_A_GUID.test(bytes)) return undefined;
  return `${quote(text)} is grouped in words, so the id may be wrong: hexdump, od -x and debuggers print little-endian words, whose bytes are swapped (plain xxd does not swap them); print single bytes instead, with od -An -v -tx1`;
}

export function warningForDecimals(text: string): string | undefined {
  if (!isDecimalList(text)) return undefined;
  return `${quote(text)} was read as hex, so the id is wrong if its numbers are decimal; ${DECIMAL_ADVICE}`;
}
