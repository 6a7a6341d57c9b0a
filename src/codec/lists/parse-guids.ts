import { type Bytes, checkInteger, checkOptions, checkStringOrBytes } from "../../checks.js";
import { type ByteOrder, checkOrder, writeBytes } from "../byte-order.js";
import { Char } from "../characters.js";
import { Limit } from "../grammar.js";
import { isBlank, readLine, refuseLine } from "./line.js";
import { type ListText, listTextOf } from "./list-text.js";
import { frameOf, readRun } from "./run.js";

/** `order` is that of the bytes returned. `skipLines` passes over a header. */
export interface ParseGuidsOptions {
  order?: ByteOrder | undefined;
  skipLines?: number | undefined;
}

const SHORTEST_GUID = 32;

/** The index of the next line break, or `limit` if there is none before it. */
function lineEnd(units: Uint8Array, at: number, limit: number): number {
  while (at < limit && units[at] !== Char.LineFeed && units[at] !== Char.CarriageReturn) at++;
  return at;
}

/** The start of the line after the line break at `end`. */
function nextLine(units: Uint8Array, end: number): number {
  const isCrLf = units[end] === Char.CarriageReturn && units[end + 1] === Char.LineFeed;
  return Math.min(end + (isCrLf ? 2 : 1), units.length);
}

/**
 * Makes room for the GUID on a line of `stride` units, and for those in the `rest` after it. The
 * first guess is exact if all lines are alike. The second always suffices.
 */
function withRoom(packed: Bytes, stride: number, rest: number): Bytes {
  const count = 1 + Math.ceil(rest / (packed.length === 0 ? stride : SHORTEST_GUID));
  const larger = new Uint8Array(packed.length + 16 * count);
  larger.set(packed);
  return larger;
}

function readLines(list: ListText, start: number, number: number, order: ByteOrder): Bytes {
  const { units } = list;
  let packed = new Uint8Array(0);
  let size = 0;
  for (let next: number; start < units.length; start = next, number++) {
    const end = lineEnd(units, start, Math.min(start + Limit.Bytes, units.length));
    next = nextLine(units, end);
    const line = list.decode(start, end);
    if (isBlank(line)) continue;
    const layout =
      readLine(line) ??
      refuseLine(line, number, size === 0, (text) => list.positionAfter(start, text));
    if (size === packed.length) packed = withRoom(packed, next - start, units.length - next);
    writeBytes(packed, size, order);
    size += 16;

    const frame = frameOf(units, start, next - start, layout);
    if (frame) {
      const count = readRun(units, next, frame, packed, size, order);
      size += 16 * count;
      number += count;
      // The last line of a run may end in CRLF where the others end in CR.
      next = nextLine(units, next + count * frame.stride - 1);
    }
  }
  return size === packed.length ? packed : packed.slice(0, size);
}

/**
 * Reads a list with one GUID a line, as people save it, and returns 16 bytes for each.
 *
 * @example
 * const csv = 'id\r\n"ca761232-ed42-11ce-bacd-00aa0057b223"\r\n';
 * encodeHex(parseGuids(csv, { skipLines: 1 })); // => "321276ca42edce11bacd00aa0057b223"
 */
export function parseGuids(list: string | Uint8Array, options?: ParseGuidsOptions): Bytes {
  const { order, skipLines = 0 } = checkOptions(options) ?? {};
  const checkedOrder = checkOrder(order);
  checkInteger(skipLines, "skipLines", 0, Number.MAX_SAFE_INTEGER);
  checkStringOrBytes(list, "list");
  const text = listTextOf(list);
  const { units } = text;
  let start = 0;
  for (let skipped = 0; skipped < skipLines && start < units.length; skipped++) {
    start = nextLine(units, lineEnd(units, start, units.length));
  }
  return readLines(text, start, skipLines + 1, checkedOrder);
}
