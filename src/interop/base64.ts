import { type ByteOrder, checkOrder, reorderA, reorderB } from "../bytes/byte-order.js";
import { wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { Char } from "../encodings/characters.js";
import { checkString } from "../errors/checks.js";
import { type Fault, invalidText, Phrase } from "../errors/format-error.js";
import { isCutId, isPaddedBase64Url } from "../formats/other-notations.js";
import { Guid, type GuidLike, guidOf, toGuid } from "../guid.js";

interface Alphabet {
  name: string;
  isPadded: boolean;
  /** The character code for each 6-bit value. */
  codes: readonly number[];
  /** The 6-bit value of each ASCII character, or -1. */
  values: Int8Array;
}

/** The two alphabets differ in their last two characters (RFC 4648, sections 4 and 5). */
function alphabetOf(name: string, lastTwo: string, isPadded: boolean): Alphabet {
  const characters = `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789${lastTwo}`;
  const codes = Array.from(characters, (character) => character.charCodeAt(0));
  const values = new Int8Array(128).map((_, code) => codes.indexOf(code));
  return { name, isPadded, codes, values };
}

const BASE64 = /* @__PURE__ */ alphabetOf("base64", "+/", true);
const BASE64_URL = /* @__PURE__ */ alphabetOf("base64url", "-_", false);

// Twenty-two characters hold 132 bits. The last four must be zero, so that each GUID has only one
// valid spelling.
const enum Length {
  Bare = 22,
  Padded = 24,
}

// This is unrolled, because one call of `String.fromCharCode` is V8's fastest way to build a
// string.
// biome-ignore format: a row for each three bytes
function encode(guid: Guid, order: ByteOrder, { codes, isPadded }: Alphabet): string {
  const a = reorderA(wordA(guid), order), b = reorderB(wordB(guid), order);
  const c = wordC(guid), d = wordD(guid);
  const padded = String.fromCharCode(
    codes[a >>> 26], codes[a >> 20 & 63], codes[a >> 14 & 63], codes[a >> 8 & 63],
    codes[a >> 2 & 63], codes[(a & 3) << 4 | b >>> 28], codes[b >> 22 & 63], codes[b >> 16 & 63],
    codes[b >> 10 & 63], codes[b >> 4 & 63], codes[(b & 15) << 2 | c >>> 30], codes[c >> 24 & 63],
    codes[c >> 18 & 63], codes[c >> 12 & 63], codes[c >> 6 & 63], codes[c & 63],
    codes[d >>> 26], codes[d >> 20 & 63], codes[d >> 14 & 63], codes[d >> 8 & 63],
    codes[d >> 2 & 63], codes[(d & 3) << 4], Char.Equals, Char.Equals,
  );
  return isPadded ? padded : padded.slice(0, Length.Bare);
}

/** Returns the twelve bits of two characters, or a negative number if either is invalid. */
function readTwo(text: string, at: number, values: Int8Array): number {
  const first = text.charCodeAt(at);
  const second = text.charCodeAt(at + 1);
  return (first | second) < 128 ? (values[first] << 6) | values[second] : -1;
}

function readFour(text: string, at: number, values: Int8Array): number {
  return (readTwo(text, at, values) << 12) | readTwo(text, at + 2, values);
}

/** Finds the position at which a rejected text becomes invalid. */
function base64FaultOf(text: string, { name, isPadded, codes }: Alphabet): Fault {
  for (let index = 0; index < Length.Bare; index++) {
    if (!codes.includes(text.charCodeAt(index))) return { index, expected: `a ${name} character` };
  }
  const last = Length.Bare - 1;
  if (!"AQgw".includes(text[last])) return { index: last, expected: '"A", "Q", "g" or "w"' };
  const end = isPadded ? Length.Padded : Length.Bare;
  for (let index = Length.Bare; index < end; index++) {
    if (text[index] !== "=") return { index, expected: '"="' };
  }
  return { index: end, expected: Phrase.End };
}

function hintFor(text: string, { isPadded }: Alphabet): string {
  if (Guid.isValid(text)) return "; it is GUID text";
  if (isCutId(text)) return "";
  if (isPaddedBase64Url(text)) return isPadded ? "; it may be base64url" : '; remove the "=="';
  if (isPadded) return text.length === Length.Bare ? "; it has the length of base64url" : "";
  return text.length === Length.Padded ? "; it has the length of base64" : "";
}

function invalidBase64(text: string, alphabet: Alphabet): Error {
  const finding = hintFor(text, alphabet);
  return invalidText(`${alphabet.name} GUID`, text, base64FaultOf(text, alphabet), { finding });
}

function hasShape(text: string, { isPadded }: Alphabet): boolean {
  if (!isPadded) return text.length === Length.Bare;
  return text.length === Length.Padded && text[22] === "=" && text[23] === "=";
}

function decode(text: string, order: ByteOrder | undefined, alphabet: Alphabet): Guid {
  checkString(text, "text");
  if (!hasShape(text, alphabet)) throw invalidBase64(text, alphabet);
  const { values } = alphabet;
  const bytes0 = readFour(text, 0, values);
  const bytes3 = readFour(text, 4, values);
  const bytes6 = readFour(text, 8, values);
  const bytes9 = readFour(text, 12, values);
  const bytes12 = readFour(text, 16, values);
  const last = readTwo(text, 20, values);
  const hasBadCharacter = (bytes0 | bytes3 | bytes6 | bytes9 | bytes12 | last) < 0;
  if (hasBadCharacter || (last & 15) !== 0) throw invalidBase64(text, alphabet);
  const checkedOrder = checkOrder(order);
  return guidOf(
    reorderA((bytes0 << 8) | (bytes3 >> 16), checkedOrder),
    reorderB((bytes3 << 16) | (bytes6 >> 8), checkedOrder),
    (bytes6 << 24) | bytes9,
    (bytes12 << 8) | (last >> 4),
  );
}

/**
 * Returns the 16 bytes as base64. In the default `"windows"` order, the result is the ImmutableID
 * that Microsoft Entra ID uses.
 *
 * @example
 * toBase64("f7cc07d7-7c15-447d-876d-c01b0e5a9e38"); // => "1wfM9xV8fUSHbcAbDlqeOA=="
 */
export function toBase64(guid: GuidLike, order?: ByteOrder): string {
  return encode(toGuid(guid), checkOrder(order), BASE64);
}

/** Parses the output of `toBase64`, which is 24 characters including the `==` at the end. */
export function fromBase64(text: string, order?: ByteOrder): Guid {
  return decode(text, order, BASE64);
}

/**
 * Returns the 16 bytes as 22 URL-safe characters. In the default `"windows"` order, the result is
 * what .NET programs call a ShortGuid.
 *
 * @example
 * toBase64Url("c9a646d3-9c61-4cb7-bfcd-ee2522c8f633"); // => "00amyWGct0y_ze4lIsj2Mw"
 */
export function toBase64Url(guid: GuidLike, order?: ByteOrder): string {
  return encode(toGuid(guid), checkOrder(order), BASE64_URL);
}

/** Parses the output of `toBase64Url`, which is 22 characters without padding. */
export function fromBase64Url(text: string, order?: ByteOrder): Guid {
  return decode(text, order, BASE64_URL);
}
