import { Limit } from "../formats/grammar.js";
import { hasAsciiDashes } from "../formats/read.js";
import { type ByteOrder, reorderA, reorderB, viewOf } from "../ground/byte-order.js";
import { Char } from "../ground/characters.js";
import { makePairValues } from "../hex/pair-values.js";

// The fast path of a list. A plain line is N, D, B or P, in double quotes or none, with nothing
// but spaces and tabs around it. It is read where it lies, with no string and no Guid.

/** How many lines were read, and where the next one starts. */
export interface Run {
  count: number;
  next: number;
}

let pairValues: Int16Array | undefined;

/** The 16 bits that the four digits at `at` spell, or a negative number. */
function quadValue(values: Int16Array, ascii: DataView, at: number): number {
  const code = ascii.getInt32(at, true);
  return (values[code & 0xffff] << 8) | values[code >>> 16];
}

function skipBlanks(units: Uint8Array, at: number): number {
  while (units[at] === Char.Space || units[at] === Char.Tab) at++;
  return at;
}

/** The bracket that ends what `opener` starts, or 0. */
function closerOf(opener: number): number {
  if (opener === Char.OpenBrace) return Char.CloseBrace;
  return opener === Char.OpenParenthesis ? Char.CloseParenthesis : 0;
}

/** The start of the next line, if the rest of this one is what its start calls for. Else -1. */
function finishLine(units: Uint8Array, at: number, closer: number, isQuoted: boolean): number {
  if (closer !== 0) {
    if (units[at] !== closer) return -1;
    at++;
  }
  if (isQuoted) {
    if (units[at] !== Char.Quote) return -1;
    at++;
  }
  at = skipBlanks(units, at);
  if (units[at] === Char.LineFeed) return at + 1;
  if (units[at] !== Char.CarriageReturn) return -1;
  return units[at + 1] === Char.LineFeed ? at + 2 : at + 1;
}

/** Reads lines from `start` on into `packed`, while they are plain and it has room. */
export function readPlainLines(
  units: Uint8Array,
  start: number,
  packed: Uint8Array,
  offset: number,
  order: ByteOrder,
): Run {
  pairValues ??= makePairValues(true);
  const values = pairValues;
  const ascii = viewOf(units);
  const target = viewOf(packed);
  const { length } = units;
  const room = packed.length;
  let to = offset;
  for (; start < length && to < room; to += 16) {
    let at = skipBlanks(units, start);
    const isQuoted = units[at] === Char.Quote;
    if (isQuoted) at++;
    const closer = closerOf(units[at]);
    if (closer !== 0) at++;
    const gap = hasAsciiDashes(units, at) ? 1 : 0;
    if (closer !== 0 && gap === 0) break;
    const next = finishLine(units, at + 32 + 4 * gap, closer, isQuoted);
    if (next < 0 || next - start > Limit.Characters) break;

    const a1 = quadValue(values, ascii, at);
    const a2 = quadValue(values, ascii, at + 4);
    const b1 = quadValue(values, ascii, at + 8 + gap);
    const b2 = quadValue(values, ascii, at + 12 + 2 * gap);
    const c1 = quadValue(values, ascii, at + 16 + 3 * gap);
    const c2 = quadValue(values, ascii, at + 20 + 4 * gap);
    const d1 = quadValue(values, ascii, at + 24 + 4 * gap);
    const d2 = quadValue(values, ascii, at + 28 + 4 * gap);
    if ((a1 | a2 | b1 | b2 | c1 | c2 | d1 | d2) < 0) break;
    target.setInt32(to, reorderA((a1 << 16) | a2, order));
    target.setInt32(to + 4, reorderB((b1 << 16) | b2, order));
    target.setInt32(to + 8, (c1 << 16) | c2);
    target.setInt32(to + 12, (d1 << 16) | d2);
    start = next;
  }
  return { count: (to - offset) / 16, next: start };
}
