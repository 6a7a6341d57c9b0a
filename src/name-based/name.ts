import {
  copyAscii,
  type Encoding,
  encodeRange,
  MAX_BYTES_PER_UNIT,
  TextBuffer,
  textBuffers,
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
 * Encodes a name, and leaves `offset` bytes before it for the caller to fill. The array is new and
 * has exactly the right size, because a user's hash function may keep it, change it or read its
 * `buffer`.
 */
export function encodeName(name: Name, encoding: Encoding, offset: number): Bytes {
  const isText = typeof name === "string";
  if (isText && encoding === "utf-8") return encodeUtf8Name(name, offset);
  const bytes = new Uint8Array(offset + (isText ? 2 : 1) * name.length);
  encodeRange(name, 0, name.length, encoding, bytes, offset);
  return bytes;
}

const enum MinLength {
  /** For a shorter name, a second copy would take longer than a failed attempt at ASCII. */
  Buffered = 64,
}

/**
 * The size of UTF-8 is known only afterwards, so the name is encoded into a buffer and then copied.
 * For a very short or very long name, it pays to try first whether it is ASCII, which needs no copy.
 */
function encodeUtf8Name(name: string, offset: number): Bytes {
  const maxSize = offset + MAX_BYTES_PER_UNIT * name.length;
  const fits = maxSize <= TextBuffer.Size;
  if (name.length < MinLength.Buffered || !fits) {
    const ascii = new Uint8Array(offset + name.length);
    if (copyAscii(name, ascii, offset)) return ascii;
  }
  const kept = textBuffers.borrow();
  const buffer = fits ? kept : new Uint8Array(maxSize);
  const bytes = buffer.slice(0, encodeRange(name, 0, name.length, "utf-8", buffer, offset));
  textBuffers.giveBack(kept);
  return bytes;
}
