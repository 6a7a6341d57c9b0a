import { textOfUnits } from "../host/bytes-to-text.js";

// A file may be in an encoding that it does not mark, or change it half way, as when PowerShell
// appends to what cmd wrote. The finder reads one encoding, so it names the other.

/** What a character of a finder's text is in the caller's input. */
export type Unit = "character" | "byte" | "UTF-16LE" | "UTF-16BE";

export interface OtherEncoding {
  name: string;
  index: number;
}

// Eight characters of ASCII, with the zeros that a wider encoding puts between them.
const ONE_ZERO_APART = /(?:\0[ -~]){8}/;
const THREE_ZEROS_APART = /(?:\0\0\0[ -~]){8}/;

/** Two dashes of format D, in the wrong half of their units. */
const SWAPPED_DASHES = /\u2d00[\u3000-\u6600]{4}\u2d00/;

/** Read as UTF-16, single bytes of ASCII pair up into this range. So does much Chinese text. */
const PAIRED_BYTES = /[\u2020-\u7e7e]{4}/;
/** So the bytes themselves must show a part of an id: two groups, a number in C, or bare digits. */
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

/** Where each other encoding first shows in a text, or -1. */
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
