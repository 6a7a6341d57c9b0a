import { textOfUnits } from "../encodings/bytes-to-text.js";

// A file may lack a byte-order mark, or change its encoding halfway, as when PowerShell appends to
// a file that cmd wrote. The finder reads only one encoding, so it warns about text in any other.

/** What one character of the searched text corresponds to in the caller's input. */
export type Unit = "character" | "byte" | "UTF-16LE" | "UTF-16BE";

export interface OtherEncoding {
  name: string;
  index: number;
}

// Eight ASCII characters, separated by the zero bytes that UTF-16 or UTF-32 adds.
const ONE_ZERO_APART = /(?:\0[ -~]){8}/;
const THREE_ZEROS_APART = /(?:\0\0\0[ -~]){8}/;

/** Two dashes of format D, as they appear when UTF-16 is read in the wrong byte order. */
const SWAPPED_DASHES = /\u2d00[\u3000-\u6600]{4}\u2d00/;

/** When ASCII bytes are read as UTF-16, each pair falls in this range. So does much Chinese text. */
const PAIRED_BYTES = /[\u2020-\u7e7e]{4}/;
/** To rule out Chinese text, the bytes must also contain something that looks like part of an id. */
const PART_OF_AN_ID =
  /(?:(?:-|_|[%=\\]{1,4}\w{0,8}2d)[\da-f]{4}){2}|0x[\da-f]{4,8}[ul ]*,|[\da-f]{32}/i;

function indexOfSingleBytes(text: string, unit: Unit): number {
  if (!PAIRED_BYTES.test(text)) return -1;
  const low = unit === "UTF-16LE" ? 0 : 1;
  const byteAt = (at: number): number => (text.charCodeAt(at >> 1) >> (8 * ((at & 1) ^ low))) & 255;
  return textOfUnits(2 * text.length, byteAt).search(PART_OF_AN_ID) >> 1;
}

export function isUtf16(unit: Unit): boolean {
  return unit === "UTF-16LE" || unit === "UTF-16BE";
}

/** Returns the index at which each other encoding first appears in a text, or -1. */
function indexesOf(text: string, unit: Unit): Record<string, number> {
  if (isUtf16(unit)) {
    return {
      "UTF-8": indexOfSingleBytes(text, unit),
      "UTF-16 of the other byte order": text.search(SWAPPED_DASHES),
      "UTF-32": text.search(ONE_ZERO_APART),
    };
  }
  if (!text.includes("\0")) return {};
  return { "UTF-16": text.search(ONE_ZERO_APART), "UTF-32": text.search(THREE_ZEROS_APART) };
}

export function firstOtherEncoding(text: string, unit: Unit): OtherEncoding | undefined {
  return Object.entries(indexesOf(text, unit))
    .map(([name, index]) => ({ name, index }))
    .filter(({ index }) => index >= 0)
    .sort((a, b) => a.index - b.index)[0];
}
