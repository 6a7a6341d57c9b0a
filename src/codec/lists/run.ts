import { type ByteOrder, writeView } from "../byte-order.js";
import { Char } from "../characters.js";
import { prepareQuadValues, readQuad } from "../digit-pairs.js";
import { digitValue } from "../digits.js";
import { type Layout, N } from "../layouts.js";
import { input, inputView, outputView, Stage, stage, unstage } from "../staging.js";
import { words } from "../words.js";

// The fast path. A saved list is mostly runs of lines that differ in their digits alone, so once
// one line has been read in full, the lines after it need only match it around their digits.

/** What a line has around its digits: up to four bytes at each end, the line break among them. */
export interface Frame {
  stride: number;
  firstDigit: number;
  /** The size of a dash: 1, or 0 in format N. */
  gap: number;
  headMask: number;
  head: number;
  tailMask: number;
  tail: number;
}

/** The frame of a good line of `stride` units, if it has one. Format X is too long to. */
export function frameOf(
  units: Uint8Array,
  start: number,
  stride: number,
  layout: Layout,
): Frame | undefined {
  let firstDigit = 0;
  while (digitValue(units[start + firstDigit]) < 0) firstDigit++;
  const gap = layout === N ? 0 : 1;
  const tailSize = stride - firstDigit - 32 - 4 * gap;
  if (firstDigit > 4 || tailSize > 4) return undefined;
  stage(units, start, stride);
  const headMask = (256 ** firstDigit - 1) | 0;
  const tailMask = (256 ** tailSize - 1) | 0;
  const head = inputView.getInt32(0, true) & headMask;
  const tail = inputView.getInt32(stride - 4) & tailMask;
  // Beyond ASCII, equal units need not be equal characters.
  if ((head | tail) & 0x80808080) return undefined;
  return { stride, firstDigit, gap, headMask, head, tailMask, tail };
}

function hasDashes(at: number): boolean {
  return (
    input[at + 8] === Char.Dash &&
    input[at + 13] === Char.Dash &&
    input[at + 18] === Char.Dash &&
    input[at + 23] === Char.Dash
  );
}

/** Reads staged lines while they fit the frame, and returns their count. */
function readStaged(limit: number, frame: Frame, order: ByteOrder): number {
  const { stride, firstDigit, gap, headMask, head, tailMask, tail } = frame;
  let count = 0;
  for (let start = 0; count < limit; count++, start += stride) {
    const at = start + firstDigit;
    const a = readQuad(at);
    const b = readQuad(at + 4);
    const c = readQuad(at + 8 + gap);
    const d = readQuad(at + 12 + 2 * gap);
    const e = readQuad(at + 16 + 3 * gap);
    const f = readQuad(at + 20 + 4 * gap);
    const g = readQuad(at + 24 + 4 * gap);
    const h = readQuad(at + 28 + 4 * gap);
    if (
      (a | b | c | d | e | f | g | h) < 0 ||
      (inputView.getInt32(start, true) & headMask) !== head ||
      (inputView.getInt32(start + stride - 4) & tailMask) !== tail ||
      (gap === 1 && !hasDashes(at))
    ) {
      break;
    }
    words[0] = (a << 16) | b;
    words[1] = (c << 16) | d;
    words[2] = (e << 16) | f;
    words[3] = (g << 16) | h;
    writeView(outputView, 16 * count, order);
  }
  return count;
}

/** Reads lines from `start` on while they fit the frame and `packed`, and returns their count. */
export function readRun(
  units: Uint8Array,
  start: number,
  frame: Frame,
  packed: Uint8Array,
  offset: number,
  order: ByteOrder,
): number {
  const { stride } = frame;
  prepareQuadValues();
  const limit = Math.min((units.length - start) / stride, (packed.length - offset) / 16);
  for (let count = 0; ; ) {
    // Batches start small, because in a mixed list most runs are.
    const batch = Math.floor(Math.min(count + 1, limit - count, Stage.Size / stride));
    stage(units, start + count * stride, batch * stride);
    const read = readStaged(batch, frame, order);
    unstage(packed, offset + 16 * count, 16 * read);
    if (read === 0) return count;
    count += read;
  }
}
