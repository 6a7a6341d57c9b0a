import { quote } from "../errors/format-error.js";
import {
  contentOfBlob,
  isPaddedBase64Url,
  resemblesBase64,
  resemblesBase64Url,
  resemblesDump,
} from "../formats/other-notations.js";
import {
  type ByteOrder,
  decodeHex,
  encodeHex,
  fromBase64,
  fromBase64Url,
  fromUrn,
  Guid,
  toBase64,
  toBase64Url,
  toUrn,
} from "../index.js";
import { EITHER_ORDER } from "./advice.js";

/** A way to spell a GUID other than .NET's five formats. */
export interface Notation {
  name: string;
  /** Whether the notation encodes the 16 bytes, so that the byte order matters. */
  holdsBytes: boolean;
  /** Whether its letters mean the same in either case. */
  allowsUpper: boolean;
  /** Whether a trimmed text is assumed to be in this notation. */
  recognizes(text: string): boolean;
  /** `order` is undefined if `--order` was not given. */
  read(text: string, order: ByteOrder | undefined): Guid;
  write(guid: Guid, order: ByteOrder | undefined, upper: boolean): string;
}

// Spaces and colons may group the bytes in any way. Dashes must separate every byte. Otherwise a
// GUID with a misplaced dash would be accepted as a hex dump, and its bytes would be reordered.
const GROUPED_BYTES = /^(?:[\da-f]{2}(?: +|:)?){15}[\da-f]{2}$/i;
const PARTED_BYTES = /^(?:[\da-f]{2}[ :-]){15}[\da-f]{2}$/i;

function faultOfDump(bytes: string): string {
  if (Guid.isValid(bytes)) return "it is GUID text, which needs no --from";
  const [stray] = /[^\da-f :-]/iu.exec(bytes) ?? [];
  if (stray) return `expected a hex digit, found ${quote(stray)}`;
  const count = bytes.replace(/[ :-]/g, "").length;
  if (count !== 32) return `expected 32 hex digits, found ${count}`;
  return "separate the bytes with spaces or colons, or separate all 16 with dashes";
}

function readDump(text: string, order: ByteOrder | undefined): Guid {
  const blob = contentOfBlob(text);
  const bytes = blob ?? text.replace(/^0x/i, "");
  if (!GROUPED_BYTES.test(bytes) && !PARTED_BYTES.test(bytes))
    throw new SyntaxError(`Invalid hex dump ${quote(text)}: ${faultOfDump(bytes)}`);
  // Both byte orders are common in the blobs of SQLite and PostgreSQL.
  if (blob && !order)
    throw new RangeError(`the byte order of ${quote(text)} is unknown: pass ${EITHER_ORDER}`);
  return Guid.fromBytes(decodeHex(bytes.replace(/[ :-]/g, "")), order);
}

/** The notations that `-f`, `--from` and `inspect` support. */
export const NOTATIONS: readonly Notation[] = [
  {
    name: "base64",
    holdsBytes: true,
    allowsUpper: false,
    recognizes: resemblesBase64,
    read: fromBase64,
    write: toBase64,
  },
  {
    name: "base64url",
    holdsBytes: true,
    allowsUpper: false,
    recognizes: resemblesBase64Url,
    read: (text, order) => fromBase64Url(isPaddedBase64Url(text) ? text.slice(0, -2) : text, order),
    write: toBase64Url,
  },
  {
    name: "hex",
    holdsBytes: true,
    allowsUpper: true,
    recognizes: resemblesDump,
    read: readDump,
    write: (guid, order, upper) => encodeHex(guid.toBytes(order), { upper }),
  },
  {
    name: "urn",
    holdsBytes: false,
    allowsUpper: true,
    recognizes: (text) => /^urn:/i.test(text),
    read: fromUrn,
    write: (guid, _order, upper) =>
      upper ? toUrn(guid).replace(/[^:]+$/, (text) => text.toUpperCase()) : toUrn(guid),
  },
];

/** Lists the names of notations in a sentence, as in "base64, base64url and hex". */
export function namesOf(notations: readonly Notation[], conjunction: "and" | "or"): string {
  const names = notations.map(({ name }) => name);
  return `${names.slice(0, -1).join(", ")} ${conjunction} ${names.at(-1)}`;
}

export const BYTE_NOTATIONS: readonly Notation[] = NOTATIONS.filter(({ holdsBytes }) => holdsBytes);

export function notationNamed(word: string): Notation | undefined {
  return NOTATIONS.find(({ name }) => name === word.toLowerCase());
}

/** Guesses the notation of a trimmed text. Text in one of the five formats has none. */
export function notationOf(text: string): Notation | undefined {
  return NOTATIONS.find(({ recognizes }) => recognizes(text));
}
