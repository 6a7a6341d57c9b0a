import { type ByteOrder, checkOrder, readBytes, writeWords } from "./bytes/byte-order.js";
import type { FromWords } from "./bytes/fields.js";
import { exactBytes, wrongType } from "./errors/checks.js";
import { adviceForGuidText } from "./errors/describe.js";
import { parseNamespace, parseText } from "./formats/diagnose.js";
import { type Format, type GuidText, outputLayout } from "./formats/layouts.js";
import { isGuidText, isReadable, readText } from "./formats/read.js";
import { respell } from "./formats/respell.js";
import { textOf } from "./formats/to-string.js";
import { systemEntropy } from "./generators/entropy.js";
import { nextSqlServer } from "./generators/sql-server.js";
import { nextV7 } from "./generators/v7.js";
import { stamp } from "./generators/version.js";
import { type BlockHash, hashAfterWords } from "./hash/blocks.js";
import { MD5 } from "./hash/md5.js";
import { SHA1 } from "./hash/sha1.js";
import type { Bytes } from "./helpers/byte-arrays.js";
import { type CaseOptions, letterCaseOf } from "./hex/digits.js";
import { checkName, GuidAsName, type Name, type NameOptions } from "./name-based/name.js";

// This is the entry point `guidkit/text`. It uses the same parsers and generators as the main
// module, but has them build a string instead of a `Guid` object.

export type { ByteOrder } from "./bytes/byte-order.js";
export { GuidFormatError } from "./errors/format-error.js";
export type { Format, GuidText } from "./formats/layouts.js";
export { isDashed } from "./formats/read.js";
export type { CaseOptions } from "./hex/digits.js";
export type { Name, NameOptions } from "./name-based/name.js";
export {
  DNS_TEXT as NAMESPACE_DNS,
  OID_TEXT as NAMESPACE_OID,
  URL_TEXT as NAMESPACE_URL,
  X500_TEXT as NAMESPACE_X500,
} from "./name-based/namespace-texts.js";

/** The GUID whose bits are all zero, like .NET's `Guid.Empty`. */
export const EMPTY: GuidText = "00000000-0000-0000-0000-000000000000";

function checkText(value: unknown, name = "text"): string {
  if (typeof value === "string") return value;
  throw wrongType(name, "a string", value, adviceForGuidText(value));
}

/**
 * Parses text in format N, D, B, P or X, and returns it in format D and lower case. Throws a
 * `GuidFormatError` for any other text.
 *
 * Unlike `parse` in the `uuid` package, it returns a string. For the bytes that `uuid` returns, use
 * `toBytes(text, "rfc")`.
 *
 * @example
 * parse("{CA761232-ED42-11CE-BACD-00AA0057B223}"); // => "ca761232-ed42-11ce-bacd-00aa0057b223"
 */
export function parse(text: string): GuidText {
  return isGuidText(text) ? text : parseText(checkText(text), textOf);
}

/** Works like `parse`, but returns `undefined` for invalid input instead of throwing. */
export function tryParse(text: unknown): GuidText | undefined {
  return isGuidText(text) ? text : readText(text, textOf);
}

/**
 * Returns whether the argument is a string in one of the five GUID formats. It is not a type guard
 * for `GuidText`, because valid text may be in a format other than D.
 */
export function isValid(text: unknown): boolean {
  return isReadable(text);
}

/**
 * Rewrites a GUID in format N, D, B, P or X. The default is D in lower case.
 *
 * @example
 * format(EMPTY, "N"); // => "00000000000000000000000000000000"
 */
export function format(text: string, format?: Format | "", options?: CaseOptions): string {
  return respell(parse(text), outputLayout(format), letterCaseOf(options));
}

/** Returns the 16 bytes in a new array, in Windows byte order unless you pass `"rfc"`. */
export function toBytes(text: string, order?: ByteOrder): Bytes {
  return parseText(checkText(text), (a, b, c, d) => {
    const bytes = new Uint8Array(16);
    writeWords(a, b, c, d, bytes, 0, checkOrder(order));
    return bytes;
  });
}

/** Reads a GUID from exactly 16 bytes, in Windows byte order unless you pass `"rfc"`. */
export function fromBytes(bytes: Uint8Array | readonly number[], order?: ByteOrder): GuidText {
  const advice = typeof order === "number" ? "; pass bytes.slice(offset, offset + 16)" : "";
  return readBytes(exactBytes(bytes, "bytes", 16, advice), 0, checkOrder(order), textOf);
}

const v3Of: FromWords<GuidText> = (a, b, c, d) => stamp(3, a, b, c, d, textOf);
const v4Of: FromWords<GuidText> = (a, b, c, d) => stamp(4, a, b, c, d, textOf);
const v5Of: FromWords<GuidText> = (a, b, c, d) => stamp(5, a, b, c, d, textOf);

/** Returns a random (version 4) GUID, like .NET's `Guid.NewGuid()`. */
export function guidV4(): GuidText {
  return systemEntropy(v4Of);
}

/**
 * Returns a version 7 GUID, which sorts by the time at which it was made. `time` is a `Date` or
 * Unix milliseconds, and the default is now.
 *
 * Do not pass `guidV7` itself as a callback, because it would take an index for the time. Write
 * `() => guidV7()`.
 */
export function guidV7(time?: Date | number): GuidText {
  return nextV7(textOf, time);
}

/** Returns a GUID that sorts by time in a SQL Server `uniqueidentifier` column. */
export function guidSqlServer(): GuidText {
  return nextSqlServer(textOf);
}

function hashName(
  hash: BlockHash,
  namespace: string,
  name: Name,
  options: NameOptions | undefined,
  make: FromWords<GuidText>,
): GuidText {
  const encoding = checkName(name, options, GuidAsName.AfterNamespace);
  const hashed: FromWords<GuidText> = (a, b, c, d) =>
    hashAfterWords(hash, a, b, c, d, name, encoding, make);
  return parseNamespace(checkText(namespace, "namespace"), name, hashed);
}

/**
 * Returns the version 3 (MD5) GUID of a name. Prefer `guidV5` unless you must match another system.
 *
 * The namespace comes first here, but second in the `uuid` package. If the name is itself a GUID,
 * swapping the two gives a wrong id and no error.
 */
export function guidV3(namespace: string, name: Name, options?: NameOptions): GuidText {
  return hashName(MD5, namespace, name, options, v3Of);
}

/**
 * Returns the version 5 (SHA-1) GUID of a name. The same namespace and name always give the same
 * GUID, and any GUID can be the namespace.
 *
 * The namespace comes first here, but second in the `uuid` package. If the name is itself a GUID,
 * swapping the two gives a wrong id and no error.
 *
 * @example
 * guidV5(NAMESPACE_DNS, "www.example.com"); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
 */
export function guidV5(namespace: string, name: Name, options?: NameOptions): GuidText {
  return hashName(SHA1, namespace, name, options, v5Of);
}
