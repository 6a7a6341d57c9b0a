import {
  byteOffsetOfFault,
  decodeUtf8,
  lowByteOfUtf16,
  textOfUnits,
  utf16UnitAt,
} from "../encodings/bytes-to-text.js";
import { Char } from "../encodings/characters.js";
import { NOT_ASCII, narrowText } from "../encodings/text-to-bytes.js";
import { Limit } from "../formats/grammar.js";
import { rangeOf } from "../helpers/byte-arrays.js";

/** The text of a list in one common form, whether it came as a string, as UTF-8 or as UTF-16. */
export interface ListText {
  /** One byte for each code unit. ASCII is unchanged, and anything else is above 0x7f. */
  units: Uint8Array;
  isUtf16?: true;
  /** Returns the original text of a range of `units`. */
  decode(start: number, end: number): string;
  /** Returns the position in the caller's input just after `text`, which starts at `start`. */
  positionAfter(start: number, text: string): number;
}

function fromString(list: string): ListText {
  const units = new Uint8Array(list.length);
  // A file that is read as a string keeps its byte-order mark. It is handled separately, so that
  // the rest can still be copied quickly as ASCII.
  const start = list.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
  units.fill(NOT_ASCII, 0, start);
  narrowText(list, start, list.length, units, start);
  return {
    units,
    decode: (from, to) => list.slice(from, to),
    positionAfter: (from, text) => from + text.length,
  };
}

function fromUtf8(list: Uint8Array): ListText {
  return {
    units: list,
    decode: (from, to) => decodeUtf8(rangeOf(list, from, to)),
    positionAfter: (from, text) => from + byteOffsetOfFault(text),
  };
}

function fromUtf16(list: Uint8Array, low: number): ListText {
  // An odd byte at the end means that the file is damaged, so it must cause an error.
  const unitAt = (at: number): number =>
    2 * at + 1 < list.length ? utf16UnitAt(list, at, low) : Char.Replacement;
  const units = new Uint8Array(Math.ceil(list.length / 2));
  for (let at = 0; at < units.length; at++) units[at] = Math.min(unitAt(at), NOT_ASCII);
  return {
    units,
    isUtf16: true,
    decode: (from, to) => textOfUnits(to - from, (index) => unitAt(from + index)),
    positionAfter: (from, text) => 2 * (from + text.length),
  };
}

/** Bytes are read as UTF-16 if they start with a UTF-16 byte-order mark, and otherwise as UTF-8. */
export function listTextOf(list: string | Uint8Array): ListText {
  if (typeof list === "string") return fromString(list);
  const low = lowByteOfUtf16(list);
  return low === undefined ? fromUtf8(list) : fromUtf16(list, low);
}

/** The index of the next line break, or `limit` if there is none before it. */
export function lineEnd(units: Uint8Array, at: number, limit: number): number {
  while (at < limit && units[at] !== Char.LineFeed && units[at] !== Char.CarriageReturn) at++;
  return at;
}

/** The start of the line after the line break at `end`. */
export function nextLine(units: Uint8Array, end: number): number {
  const isCrLf = units[end] === Char.CarriageReturn && units[end + 1] === Char.LineFeed;
  return Math.min(end + (isCrLf ? 2 : 1), units.length);
}

/** Returns the position after the first `count` lines. */
export function startAfterLines(units: Uint8Array, count: number): number {
  let start = 0;
  for (let skipped = 0; skipped < count && start < units.length; skipped++) {
    start = nextLine(units, lineEnd(units, start, units.length));
  }
  return start;
}

export interface Line {
  /** A huge line is truncated, but remains longer than the limit for a GUID. */
  text: string;
  number: number;
}

export function* linesOf(list: string | Uint8Array): Generator<Line, void> {
  const { units, decode } = listTextOf(list);
  for (let start = 0, number = 1; start < units.length; number++) {
    const end = lineEnd(units, start, units.length);
    yield { text: decode(start, Math.min(end, start + Limit.Bytes)), number };
    start = nextLine(units, end);
  }
}
