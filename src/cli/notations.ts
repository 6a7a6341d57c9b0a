import {
  isPaddedBase64Url,
  resemblesBase64,
  resemblesBase64Url,
  resemblesDump,
} from "../formats/other-notations.js";
import {
  type ByteOrder,
  encodeHex,
  fromBase64,
  fromBase64Url,
  fromUrn,
  type Guid,
  toBase64,
  toBase64Url,
  toUrn,
} from "../index.js";
import { isDecimalList, readDump, warningForDecimals, warningForWords } from "./hex-dump.js";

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
  /** Each can say why a text that `read` has accepted may still have given a wrong id. */
  warnings?: readonly ((text: string) => string | undefined)[];
  write(guid: Guid, order: ByteOrder | undefined, upper: boolean): string;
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
    recognizes: (text) => resemblesDump(text) || isDecimalList(text),
    read: readDump,
    warnings: [warningForWords, warningForDecimals],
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
