import { type ByteOrder, checkOrder, writeBytes } from "../bytes/byte-order.js";
import { checkInteger, checkOptions, checkStringOrBytes } from "../errors/checks.js";
import { Limit } from "../formats/grammar.js";
import type { Bytes } from "../helpers/byte-arrays.js";
import { invalidLine, isBlank, readLine } from "./line.js";
import { type ListText, lineEnd, listTextOf, nextLine, startAfterLines } from "./list-text.js";
import { readPlainLines } from "./plain-lines.js";

/** The options of `parseGuids`. */
export interface ParseGuidsOptions {
  /** The byte order of the result. The default is `"windows"`. */
  order?: ByteOrder | undefined;
  /** The number of lines to ignore at the start, such as a header. */
  skipLines?: number | undefined;
}

const SHORTEST_GUID = 32;

/**
 * Returns a larger copy of `packed`, with space for the current line and for the `rest` of the
 * list. The first estimate assumes that every line is `stride` units long. If that was too small,
 * the second assumes the shortest possible lines, and is always enough.
 */
function enlarged(packed: Bytes, stride: number, rest: number): Bytes {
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
    const guid = readLine(line);
    if (!guid) throw invalidLine(line, number, size === 0, list, start);
    if (size === packed.length) packed = enlarged(packed, next - start, units.length - next);
    writeBytes(guid, packed, size, order);
    size += 16;

    // After a line in format X, the next is probably in X too, which the fast path cannot read.
    if (line.includes(",")) continue;
    const run = readPlainLines(units, next, order, packed, size);
    next = run.next;
    number += run.count;
    size += 16 * run.count;
  }
  return size === packed.length ? packed : packed.slice(0, size);
}

/**
 * Parses text with one GUID on each line, and returns the GUIDs end to end in one array, 16 bytes
 * each. A GUID may have white space and double quotes around it. A line that is neither blank nor
 * one GUID throws a `GuidFormatError`.
 *
 * Time and memory grow in proportion to the list. A string or a UTF-16 file is copied first, which
 * takes one byte for each character. Lines in format X are slower to read than the others.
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
  return readLines(text, startAfterLines(text.units, skipLines), skipLines + 1, checkedOrder);
}
