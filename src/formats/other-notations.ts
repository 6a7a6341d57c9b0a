import { Limit } from "./grammar.js";

// Tells whether a text that is in none of the five formats is a cut-off id, a hex dump or base64.
// Taking one for another gives a wrong id, so the library and the command both ask here.

const START_OF_FORMAT_D = /^[\da-f]{8}-[\da-f]{4}-/i;
/** Real base64 looks like this only if it has many zeros, which become "AAAA". */
const ONLY_DIGITS_AND_DASHES = /^(?!\S*AAAA)[\da-f-]{22}/i;
/** A cut-off dump has no padding. */
const START_OF_A_DUMP = /^0x[\da-f]{20}(?!=)/i;

/** A GUID or a hex dump that is cut to 22 characters can be valid base64, but gives another id. */
export function isCutId(text: string): boolean {
  // Only the start is examined, so that a huge text is rejected quickly.
  const start = text.slice(0, Limit.Characters).trim();
  return (
    START_OF_FORMAT_D.test(start) ||
    ONLY_DIGITS_AND_DASHES.test(start) ||
    START_OF_A_DUMP.test(start)
  );
}

/** SQL Server prints bytes as 0x…, SQLite as X'…', and PostgreSQL as \x… or, in COPY, as \\x…. */
export function isDump(text: string): boolean {
  return /^\s*(?:(?:0|\\\\?)x[\da-f]{32}|x'[\da-f]{32}')\s*$/i.test(text);
}

/** Accepts both alphabets, with or without padding. */
export function isBase64(text: string): boolean {
  return /^\s*[\w+/-]{21}[AQgw](==)?\s*$/.test(text) && !isCutId(text);
}

/** Python writes base64url with padding. */
export function isPaddedBase64Url(text: string): boolean {
  return /^[\w-]{21}[AQgw]==$/.test(text);
}

/** Returns the digits of SQLite's or PostgreSQL's form of a dump, valid or not. */
export function contentOfBlob(text: string): string | undefined {
  const [, quoted, escaped] = /^x'(.*)'$|^\\\\?x(.*)/is.exec(text) ?? [];
  return quoted ?? escaped;
}

// The next three functions take a trimmed text. They also accept a damaged one, so that the command
// can explain the damage in the terms of the notation that was meant.

const PADDED_AND_NOT_URL_SAFE = /^[^_-]*=$/;
const UNPADDED_WITH_PLUS_OR_SLASH = /^(?=.*[+/])[\w+/]{22}$/;

export function resemblesBase64(text: string): boolean {
  return PADDED_AND_NOT_URL_SAFE.test(text) || UNPADDED_WITH_PLUS_OR_SLASH.test(text);
}

export function resemblesBase64Url(text: string): boolean {
  return text.endsWith("=") || (/^[\w-]{22}$/.test(text) && !isCutId(text));
}

const ONE_HEX_LITERAL = /^0x[^,]*$/i;
const BYTE_AND_SEPARATOR = /^[\da-f]{2}[ :-]/i;
const LIST_OF_BYTES = /^(?:0x)?(?:[\da-f]{2}[ :,-]+){2}/i;
const GROUPS_OF_DIGITS = /^[\da-f]+[ :][\da-f :]+$/i;

export function resemblesDump(text: string): boolean {
  const signs = [ONE_HEX_LITERAL, BYTE_AND_SEPARATOR, LIST_OF_BYTES, GROUPS_OF_DIGITS];
  return contentOfBlob(text) !== undefined || signs.some((sign) => sign.test(text));
}
