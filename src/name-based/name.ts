import { type Bytes, checkOptions, checkStringOrBytes, wrongWord } from "../errors/checks.js";
import { type Encoding, encodeRange, MAX_BYTES_PER_UNIT } from "../host/text-encoding.js";

/** Text, or bytes that are hashed as they are. */
export type Name = string | Uint8Array;

/** `encoding` says how a string becomes bytes: `"utf-8"` unless given. */
export interface NameOptions {
  encoding?: Encoding | undefined;
}

/** Checks a name and its options, and returns the encoding. */
export function checkName(name: Name, options: NameOptions | undefined): Encoding {
  checkStringOrBytes(name, "name");
  const encoding = checkOptions(options)?.encoding;
  if (encoding === undefined) return "utf-8";
  if (encoding === "utf-8" || encoding === "utf-16le") return encoding;
  throw wrongWord("encoding", '"utf-8" or "utf-16le"', encoding);
}

/**
 * The bytes of a name, after `offset` blank ones. The array is new and of the exact size, since a
 * hash may keep it, change it or read its `buffer`.
 */
export function encodeName(name: Name, encoding: Encoding, offset: number): Bytes {
  const unitSize = typeof name === "string" ? MAX_BYTES_PER_UNIT : 1;
  const room = new Uint8Array(offset + unitSize * name.length);
  const size = encodeRange(name, 0, name.length, encoding, room, offset);
  return size === room.length ? room : room.slice(0, size);
}
