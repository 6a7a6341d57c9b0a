import {
  copyAscii,
  type Encoding,
  encodeRange,
  MAX_BYTES_PER_UNIT,
} from "../encodings/text-to-bytes.js";
import { checkOptions, isBytes, wrongType, wrongWord } from "../errors/checks.js";
import { adviceForBytes, isGuidObject } from "../errors/describe.js";
import type { Bytes } from "../helpers/byte-arrays.js";

/** The name to derive a GUID from: a string, or bytes that are hashed unchanged. */
export type Name = string | Uint8Array;

/** `encoding` says how a string is turned into bytes for hashing. The default is `"utf-8"`. */
export interface NameOptions {
  encoding?: Encoding | undefined;
}

/**
 * The advice for a name that is a `Guid` object. The `uuid` package takes the name first, so after
 * a namespace it may be a swap, and passing its text would then give a wrong id.
 */
export const enum GuidAsName {
  Alone = "; to hash its text, pass name.toString()",
  AfterNamespace = "; if you passed the name first, swap the arguments, because the namespace comes first; if the Guid really is the name, pass name.toString()",
}

/** Checks a name and its options, and returns the encoding. */
export function checkName(
  name: Name,
  options: NameOptions | undefined,
  adviceForGuid: GuidAsName,
): Encoding {
  if (typeof name !== "string" && !isBytes(name)) {
    const advice = isGuidObject(name) ? adviceForGuid : adviceForBytes(name);
    throw wrongType("name", "a string or a Uint8Array", name, advice);
  }
  const encoding = checkOptions(options)?.encoding;
  if (encoding === undefined) return "utf-8";
  if (encoding === "utf-8" || encoding === "utf-16le") return encoding;
  throw wrongWord("encoding", '"utf-8" or "utf-16le"', encoding);
}

/**
 * Encodes a name, and leaves `offset` empty bytes before it. The array is new and has exactly the
 * right size, because a user's hash function may keep it, change it or read its `buffer`.
 */
export function encodeName(name: Name, encoding: Encoding, offset: number): Bytes {
  const isText = typeof name === "string";
  if (isText && encoding === "utf-8") return encodeUtf8Name(name, offset);
  const bytes = new Uint8Array(offset + (isText ? 2 : 1) * name.length);
  encodeRange(name, 0, name.length, encoding, bytes, offset);
  return bytes;
}

/** Tries ASCII first, because most names are ASCII and their size is then known in advance. */
function encodeUtf8Name(name: string, offset: number): Bytes {
  const ascii = new Uint8Array(offset + name.length);
  if (copyAscii(name, ascii, offset)) return ascii;
  const buffer = new Uint8Array(offset + MAX_BYTES_PER_UNIT * name.length);
  return buffer.slice(0, encodeRange(name, 0, name.length, "utf-8", buffer, offset));
}
