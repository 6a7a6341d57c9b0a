import { checkString } from "../checks.js";
import type { ByteOrder } from "../codec/byte-order.js";
import { Phrase, refuseText } from "../errors.js";
import { Guid, type GuidLike, toGuid } from "../guid.js";

interface Notation {
  name: string;
  alphabet: string;
  padding: string;
}

// RFC 4648, sections 4 and 5.
const BASE64: Notation = {
  name: "base64",
  alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
  padding: "==",
};
const BASE64_URL: Notation = {
  name: "base64url",
  alphabet: "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_",
  padding: "",
};

// Twenty-two characters hold 132 bits. The last four are zero, which gives a value one spelling.
const LENGTH = 22;

function encode(
  guid: GuidLike,
  order: ByteOrder | undefined,
  { alphabet, padding }: Notation,
): string {
  const bytes = toGuid(guid).toBytes(order);
  let text = "";
  for (let bit = 0; bit < 128; bit += 6) {
    const pair = (bytes[bit >> 3] << 8) | (bytes[(bit >> 3) + 1] ?? 0);
    text += alphabet[(pair >> (10 - (bit & 7))) & 63];
  }
  return text + padding;
}

function hintFor(text: string, notation: Notation): string {
  if (Guid.isValid(text)) return "; it is GUID text";
  const other = notation === BASE64 ? BASE64_URL : BASE64;
  return text.length === LENGTH + other.padding.length
    ? `; it has the length of ${other.name}`
    : "";
}

function decode(text: string, order: ByteOrder | undefined, notation: Notation): Guid {
  checkString(text, "text");
  const { name, alphabet, padding } = notation;
  const fail = (index: number, expected: string): never =>
    refuseText(`${name} GUID`, text, index, expected, hintFor(text, notation), index);
  const bytes = new Uint8Array(16);
  let bits = 0;
  for (let index = 0, pending = 0, size = 0; index < LENGTH; index++) {
    const value = index < text.length ? alphabet.indexOf(text[index]) : -1;
    if (value < 0) fail(index, `a ${name} character`);
    bits = (bits << 6) | value;
    pending += 6;
    if (pending >= 8) {
      pending -= 8;
      bytes[size++] = bits >> pending;
    }
  }
  if (bits & 15) fail(LENGTH - 1, '"A", "Q", "g" or "w"');
  const end = LENGTH + padding.length;
  for (let index = LENGTH; index < end; index++) if (text[index] !== "=") fail(index, '"="');
  if (text.length > end) fail(end, Phrase.End);
  return Guid.fromBytes(bytes, order);
}

/**
 * The 16 bytes in base64. In the default `"windows"` order, this is Entra ID's ImmutableID.
 *
 * @example
 * toBase64("f7cc07d7-7c15-447d-876d-c01b0e5a9e38"); // => "1wfM9xV8fUSHbcAbDlqeOA=="
 */
export function toBase64(guid: GuidLike, order?: ByteOrder): string {
  return encode(guid, order, BASE64);
}

/** Reads exactly what `toBase64` writes: 24 characters, padding included. */
export function fromBase64(text: string, order?: ByteOrder): Guid {
  return decode(text, order, BASE64);
}

/**
 * The 16 bytes in 22 URL-safe characters. In the default `"windows"` order, this is a ShortGuid.
 *
 * @example
 * toBase64Url("c9a646d3-9c61-4cb7-bfcd-ee2522c8f633"); // => "00amyWGct0y_ze4lIsj2Mw"
 */
export function toBase64Url(guid: GuidLike, order?: ByteOrder): string {
  return encode(guid, order, BASE64_URL);
}

/** Reads exactly what `toBase64Url` writes: 22 characters, with no padding. */
export function fromBase64Url(text: string, order?: ByteOrder): Guid {
  return decode(text, order, BASE64_URL);
}
