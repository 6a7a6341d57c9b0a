import { type Format, type Layout, N, outputLayout, X } from "../formats/layouts.js";
import { writeText } from "../formats/write.js";
import {
  type ByteOrder,
  checkOrder,
  readBytes,
  reorderA,
  reorderB,
  viewOf,
} from "../ground/byte-order.js";
import { Char } from "../ground/characters.js";
import { type Bytes, checkBytes, outOfRange } from "../ground/checks.js";
import { guidOf } from "../guid.js";
import {
  type CaseOptions,
  type LetterCase,
  letterCaseOf,
  type PairCodes,
  pairCodes,
  quadCode,
} from "../hex/digits.js";

/** How `formatGuids` reads and writes: `"windows"` order, format D and lower case unless given. */
export interface FormatGuidsOptions extends CaseOptions {
  format?: Format | undefined;
  order?: ByteOrder | undefined;
}

/** Lines with their punctuation in place: the first, copied over and over. */
function blankLines(count: number, layout: Layout): Bytes {
  const stride = layout.length + 1;
  const lines = new Uint8Array(count * stride);
  for (let slot = 0; slot < layout.length; slot++) lines[slot] = layout.charCodeAt(slot);
  lines[layout.length] = Char.LineFeed;
  for (let size = stride; size < lines.length; size *= 2) lines.copyWithin(size, 0, size);
  return lines;
}

/** Writes the digits of GUIDs into blank lines of N, D, B or P, four at a time. */
function writeDigits(
  packed: DataView,
  order: ByteOrder,
  lines: DataView,
  layout: Layout,
  codes: PairCodes,
): void {
  const size = packed.byteLength;
  const gap = layout === N ? 0 : 1;
  const stride = layout.length + 1;
  for (let from = 0, at = layout.indexOf("#"); from < size; from += 16, at += stride) {
    const a = reorderA(packed.getInt32(from), order);
    const b = reorderB(packed.getInt32(from + 4), order);
    const c = packed.getInt32(from + 8);
    const d = packed.getInt32(from + 12);
    lines.setInt32(at, quadCode(codes, a >> 16), true);
    lines.setInt32(at + 4, quadCode(codes, a), true);
    lines.setInt32(at + 8 + gap, quadCode(codes, b >> 16), true);
    lines.setInt32(at + 12 + 2 * gap, quadCode(codes, b), true);
    lines.setInt32(at + 16 + 3 * gap, quadCode(codes, c >> 16), true);
    lines.setInt32(at + 20 + 4 * gap, quadCode(codes, c), true);
    lines.setInt32(at + 24 + 4 * gap, quadCode(codes, d >> 16), true);
    lines.setInt32(at + 28 + 4 * gap, quadCode(codes, d), true);
  }
}

function writeFormatX(
  packed: Uint8Array,
  order: ByteOrder,
  lines: Uint8Array,
  letterCase: LetterCase,
): void {
  for (let from = 0, at = 0; from < packed.length; from += 16, at += X.length + 1) {
    writeText(readBytes(packed, from, order, guidOf), lines, at, X, letterCase);
  }
}

/**
 * Turns packed GUIDs, 16 bytes each, into lines of ASCII that end in LF.
 *
 * @example
 * const lines = formatGuids(Guid.MAX.toBytes(), { format: "N" });
 * new TextDecoder().decode(lines); // => "ffffffffffffffffffffffffffffffff\n"
 */
export function formatGuids(packed: Uint8Array, options?: FormatGuidsOptions): Bytes {
  const letterCase = letterCaseOf(options);
  const layout = outputLayout(options?.format);
  const order = checkOrder(options?.order);
  checkBytes(packed, "packed");
  const count = packed.length / 16;
  if (!Number.isInteger(count)) throw outOfRange("packed", "a multiple of 16 bytes", packed.length);
  if (count === 0) return new Uint8Array(0);

  const lines = blankLines(count, layout);
  if (layout === X) writeFormatX(packed, order, lines, letterCase);
  else writeDigits(viewOf(packed), order, viewOf(lines), layout, pairCodes(letterCase));
  return lines;
}
