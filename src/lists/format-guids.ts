import { type ByteOrder, checkOrder, readBytes, reorderA, reorderB } from "../bytes/byte-order.js";
import { Char } from "../encodings/characters.js";
import { checkBytes, outOfRange } from "../errors/checks.js";
import {
  type B,
  type D,
  type Format,
  type Layout,
  N,
  outputLayout,
  type P,
  X,
} from "../formats/layouts.js";
import { writeText } from "../formats/write.js";
import { guidOf } from "../guid.js";
import { type Bytes, rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import {
  type CaseOptions,
  type LetterCase,
  letterCaseOf,
  type PairCodes,
  pairCodes,
  quadCode,
} from "../hex/digits.js";
import { createStage, STAGE_SIZE } from "./stage.js";

/** The options of `formatGuids`. The defaults are `"windows"` order, format D and lower case. */
export interface FormatGuidsOptions extends CaseOptions {
  format?: Format | undefined;
  order?: ByteOrder | undefined;
}

/** The layouts whose digits come in groups of four, with the dashes of format D or with none. */
type PlainLayout = typeof N | typeof D | typeof B | typeof P;

/** Writes a whole list. */
type LineWriter = (
  packed: Uint8Array,
  order: ByteOrder,
  lines: Uint8Array,
  layout: PlainLayout,
  codes: PairCodes,
) => void;

/** Fills `size` bytes with the punctuation of the lines, by writing one line and copying it. */
function writeBlankLines(target: Uint8Array, size: number, layout: Layout): void {
  for (let slot = 0; slot < layout.length; slot++) target[slot] = layout.charCodeAt(slot);
  target[layout.length] = Char.LineFeed;
  for (let done = layout.length + 1; done < size; done *= 2) target.copyWithin(done, 0, done);
}

function createLineWriter(): LineWriter {
  const { input, output, inputView, outputView } = createStage();

  function writeDigits(
    count: number,
    order: ByteOrder,
    layout: PlainLayout,
    codes: PairCodes,
  ): void {
    const gap = layout === N ? 0 : 1;
    const stride = layout.length + 1;
    for (let from = 0, at = layout.indexOf("#"); from < 16 * count; from += 16, at += stride) {
      const a = reorderA(inputView.getInt32(from), order);
      const b = reorderB(inputView.getInt32(from + 4), order);
      const c = inputView.getInt32(from + 8);
      const d = inputView.getInt32(from + 12);
      outputView.setInt32(at, quadCode(codes, a >> 16), true);
      outputView.setInt32(at + 4, quadCode(codes, a), true);
      outputView.setInt32(at + 8 + gap, quadCode(codes, b >> 16), true);
      outputView.setInt32(at + 12 + 2 * gap, quadCode(codes, b), true);
      outputView.setInt32(at + 16 + 3 * gap, quadCode(codes, c >> 16), true);
      outputView.setInt32(at + 20 + 4 * gap, quadCode(codes, c), true);
      outputView.setInt32(at + 24 + 4 * gap, quadCode(codes, d >> 16), true);
      outputView.setInt32(at + 28 + 4 * gap, quadCode(codes, d), true);
    }
  }

  return (packed, order, lines, layout, codes) => {
    const stride = layout.length + 1;
    const total = packed.length / 16;
    const chunkCount = Math.min(total, Math.floor(STAGE_SIZE / stride));
    writeBlankLines(output, chunkCount * stride, layout);
    for (let done = 0; done < total; done += chunkCount) {
      const count = Math.min(total - done, chunkCount);
      input.set(rangeOf(packed, 16 * done, 16 * (done + count)));
      writeDigits(count, order, layout, codes);
      lines.set(output.subarray(0, count * stride), done * stride);
    }
  };
}

const lineWriters = /* @__PURE__ */ new Scratch(createLineWriter);

function writeFormatX(
  packed: Uint8Array,
  order: ByteOrder,
  lines: Uint8Array,
  letterCase: LetterCase,
): void {
  for (let from = 0, at = 0; from < packed.length; from += 16, at += X.length + 1) {
    writeText(readBytes(packed, from, order, guidOf), lines, at, X, letterCase);
    lines[at + X.length] = Char.LineFeed;
  }
}

/**
 * Converts GUIDs that are stored end to end in one array, 16 bytes each, into ASCII text with one
 * GUID on each line. Every line ends in LF.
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
  const lines = new Uint8Array(count * (layout.length + 1));
  if (layout === X) {
    writeFormatX(packed, order, lines, letterCase);
  } else {
    const writeLines = lineWriters.borrow();
    writeLines(packed, order, lines, layout, pairCodes(letterCase));
    lineWriters.giveBack(writeLines);
  }
  return lines;
}
