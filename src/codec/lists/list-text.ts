import { NOT_ASCII, narrowText, unitText } from "../../host-text.js";
import { decodeUtf8, REPLACEMENT, utf8Size } from "../../text-encoding.js";
import { Char } from "../characters.js";

/** A list in any of its encodings, as the one form that the line reader works on. */
export interface ListText {
  /** A byte for each code unit. ASCII is itself, and anything else is above 0x7f. */
  units: Uint8Array;
  /** The true text of a range of `units`. */
  decode(start: number, end: number): string;
  /** The position in the caller's input after `text`, which stands at `start` in `units`. */
  positionAfter(start: number, text: string): number;
}

function fromString(list: string): ListText {
  const units = new Uint8Array(list.length);
  // A file read as a string keeps its byte-order mark, which alone must not cost the fast copy.
  const start = list.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
  units.fill(NOT_ASCII, 0, start);
  narrowText(list.slice(start), units, start);
  return {
    units,
    decode: (from, to) => list.slice(from, to),
    positionAfter: (from, text) => from + text.length,
  };
}

function fromUtf8(list: Uint8Array): ListText {
  return {
    units: list,
    decode: (from, to) => decodeUtf8(list.subarray(from, to)),
    positionAfter: (from, text) => from + utf8Size(text),
  };
}

/** `low` says which byte of a unit, 0 or 1, is the low one. */
function fromUtf16(list: Uint8Array, low: number): ListText {
  // Half a unit at the end is damage, and must not pass unseen.
  const unitAt = (at: number): number =>
    2 * at + 1 < list.length ? list[2 * at + low] | (list[2 * at + 1 - low] << 8) : REPLACEMENT;
  const units = new Uint8Array(Math.ceil(list.length / 2));
  for (let at = 0; at < units.length; at++) units[at] = Math.min(unitAt(at), NOT_ASCII);
  return {
    units,
    decode(from, to) {
      const codes: number[] = [];
      for (let at = from; at < to; at++) codes.push(unitAt(at));
      return unitText(codes);
    },
    positionAfter: (from, text) => 2 * (from + text.length),
  };
}

/** Bytes are UTF-16 if they start with its byte-order mark, and else UTF-8. */
export function listTextOf(list: string | Uint8Array): ListText {
  if (typeof list === "string") return fromString(list);
  if (list[0] === 0xff && list[1] === 0xfe) return fromUtf16(list, 0);
  return list[0] === 0xfe && list[1] === 0xff ? fromUtf16(list, 1) : fromUtf8(list);
}
