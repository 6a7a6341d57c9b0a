import { type ByteOrder, checkOrder, readBytes, writeWords } from "./bytes/byte-order.js";
import type { FromWords } from "./bytes/fields.js";
import { type Bytes, exactBytes } from "./errors/checks.js";
import { parseText } from "./formats/diagnose.js";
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
import { type CaseOptions, letterCaseOf } from "./hex/digits.js";
import { checkName, type Name, type NameOptions } from "./name-based/name.js";

// guidkit/text: the same code as the value's, with text for its `make`.

export type { ByteOrder } from "./bytes/byte-order.js";
export { GuidFormatError } from "./errors/format-error.js";
export type { Format, GuidText } from "./formats/layouts.js";
export type { CaseOptions } from "./hex/digits.js";
export type { Name, NameOptions } from "./name-based/name.js";
export {
  DNS_TEXT as NAMESPACE_DNS,
  OID_TEXT as NAMESPACE_OID,
  URL_TEXT as NAMESPACE_URL,
  X500_TEXT as NAMESPACE_X500,
} from "./name-based/namespace-texts.js";

/** All bits zero. */
export const EMPTY: GuidText = "00000000-0000-0000-0000-000000000000";

/**
 * Any of the five formats as D in lower case, or a `GuidFormatError`.
 * It gives text. For the bytes that `uuid`'s `parse` gives, use `toBytes(text, "rfc")`.
 *
 * @example
 * parse("{CA761232-ED42-11CE-BACD-00AA0057B223}"); // => "ca761232-ed42-11ce-bacd-00aa0057b223"
 */
export function parse(text: string): GuidText {
  return isGuidText(text) ? text : parseText(text, textOf);
}

/** As `parse`, but gives `undefined` for anything else, and never throws. */
export function tryParse(text: unknown): GuidText | undefined {
  return isGuidText(text) ? text : readText(text, textOf);
}

/** Whether `tryParse` would succeed. It is no type guard: `{…}` is valid, and is no `GuidText`. */
export function isValid(text: unknown): boolean {
  return isReadable(text);
}

/**
 * A GUID in one of the five formats: D, in lower case, unless asked otherwise.
 *
 * @example
 * format(EMPTY, "N"); // => "00000000000000000000000000000000"
 */
export function format(text: string, format?: Format | "", options?: CaseOptions): string {
  return respell(parse(text), outputLayout(format), letterCaseOf(options));
}

/** The 16 bytes in a new array. The order is `"windows"` unless given. */
export function toBytes(text: string, order?: ByteOrder): Bytes {
  return parseText(text, (a, b, c, d) => {
    const bytes = new Uint8Array(16);
    writeWords(a, b, c, d, bytes, 0, checkOrder(order));
    return bytes;
  });
}

/** The GUID of exactly 16 bytes. The order is `"windows"` unless given. */
export function fromBytes(bytes: Uint8Array | readonly number[], order?: ByteOrder): GuidText {
  return readBytes(exactBytes(bytes, "bytes", 16), 0, checkOrder(order), textOf);
}

const v3Of: FromWords<GuidText> = (a, b, c, d) => stamp(3, a, b, c, d, textOf);
const v4Of: FromWords<GuidText> = (a, b, c, d) => stamp(4, a, b, c, d, textOf);
const v5Of: FromWords<GuidText> = (a, b, c, d) => stamp(5, a, b, c, d, textOf);

/** A random id. */
export function guidV4(): GuidText {
  return systemEntropy(v4Of);
}

/** A time-ordered id. Wrap it as a callback: `_.times(n, guidV7)` passes the index as the time. */
export function guidV7(time?: Date | number): GuidText {
  return nextV7(textOf, time);
}

/** An id that rises in the order of SQL Server's `uniqueidentifier`. */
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
  const encoding = checkName(name, options);
  const hashed: FromWords<GuidText> = (a, b, c, d) =>
    hashAfterWords(hash, a, b, c, d, name, encoding, make);
  return parseText(namespace, hashed, undefined, "namespace");
}

/**
 * The version 3 (MD5) id of a name. Prefer `guidV5`, unless another system needs this one.
 * `uuid` takes the name first: swapped, a name that is a GUID gives a wrong id and no error.
 */
export function guidV3(namespace: string, name: Name, options?: NameOptions): GuidText {
  return hashName(MD5, namespace, name, options, v3Of);
}

/**
 * The version 5 (SHA-1) id of a name. Any GUID can be the namespace.
 * `uuid` takes the name first: swapped, a name that is a GUID gives a wrong id and no error.
 *
 * @example
 * guidV5(NAMESPACE_DNS, "www.example.com"); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
 */
export function guidV5(namespace: string, name: Name, options?: NameOptions): GuidText {
  return hashName(SHA1, namespace, name, options, v5Of);
}
