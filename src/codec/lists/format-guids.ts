import { type Bytes, checkBytes, refuse } from "../../checks.js";
import { type ByteOrder, checkOrder, readView } from "../byte-order.js";
import { Char } from "../characters.js";
import { prepareQuadCodes, writeQuad } from "../digit-pairs.js";
import type { LetterCase } from "../digits.js";
import { writeText } from "../format.js";
import {
  type CaseOptions,
  type Format,
  type Layout,
  letterCaseOf,
  N,
  outputLayout,
  X,
} from "../layouts.js";
import { inputView, output, Stage, stage, unstage } from "../staging.js";
import { words } from "../words.js";

/** How `formatGuids` reads and writes: `"windows"` order, format D and lower case unless given. */
export interface FormatGuidsOptions extends CaseOptions {
  format?: Format | undefined;
  order?: ByteOrder | undefined;
}

/** Writes the digits of staged GUIDs into lines of N, D, B or P, four at a time. */
function writeDigits(count: number, order: ByteOrder, layout: Layout): void {
  const gap = layout === N ? 0 : 1;
  const stride = layout.length + 1;
  for (let index = 0, at = layout.indexOf("#"); index < count; index++, at += stride) {
    readView(inputView, 16 * index, order);
    const a = words[0];
    const b = words[1];
    const c = words[2];
    const d = words[3];
    writeQuad(at, a >> 16);
    writeQuad(at + 4, a);
    writeQuad(at + 8 + gap, b >> 16);
    writeQuad(at + 12 + 2 * gap, b);
    writeQuad(at + 16 + 3 * gap, c >> 16);
    writeQuad(at + 20 + 4 * gap, c);
    writeQuad(at + 24 + 4 * gap, d >> 16);
    writeQuad(at + 28 + 4 * gap, d);
  }
}

function writeFormatX(count: number, order: ByteOrder, letterCase: LetterCase): void {
  for (let index = 0; index < count; index++) {
    readView(inputView, 16 * index, order);
    writeText(output, index * (X.length + 1), X, letterCase);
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
  if (!Number.isInteger(count)) refuse("packed", "a multiple of 16 bytes", packed.length, "number");

  const stride = layout.length + 1;
  const lines = new Uint8Array(count * stride);
  const chunkCount = Math.floor(Stage.Size / stride);
  prepareQuadCodes(letterCase);
  // One line, copied over and over, puts all the punctuation in place.
  writeText(output, 0, layout, letterCase);
  output[layout.length] = Char.LineFeed;
  for (let size = stride; size < Math.min(lines.length, Stage.Size); size *= 2) {
    output.copyWithin(size, 0, size);
  }
  for (let done = 0; done < count; done += chunkCount) {
    const batch = Math.min(count - done, chunkCount);
    stage(packed, 16 * done, 16 * batch);
    if (layout === X) writeFormatX(batch, order, letterCase);
    else writeDigits(batch, order, layout);
    unstage(lines, stride * done, stride * batch);
  }
  return lines;
}
