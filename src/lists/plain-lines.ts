import { type ByteOrder, reorderA, reorderB } from "../bytes/byte-order.js";
import { Char } from "../encodings/characters.js";
import { Limit } from "../formats/grammar.js";
import { hasAsciiDashes } from "../formats/read.js";
import { rangeOf } from "../helpers/byte-arrays.js";
import { Scratch } from "../helpers/scratch.js";
import { makePairValues } from "../hex/pair-values.js";
import { createStage, STAGE_SIZE } from "./stage.js";

// The fast path for parsing a list, which creates no strings and no `Guid` objects. It reads plain
// lines: those in format N, D, B or P, with optional double quotes, spaces and tabs around the
// GUID.

/** How many lines were read, and where the next one starts. */
export interface Run {
  count: number;
  next: number;
}

/** Reads up to `limit` plain lines from the start of a chunk into `packed`. */
type ChunkReader = (
  chunk: Uint8Array,
  limit: number,
  order: ByteOrder,
  packed: Uint8Array,
  offset: number,
) => Run;

// The first chunk is small, because the very next line may not be plain.
const FIRST_CHUNK_SIZE = 256;

function skipBlanks(units: Uint8Array, at: number): number {
  while (units[at] === Char.Space || units[at] === Char.Tab) at++;
  return at;
}

/** Returns the closing bracket that matches `opener`, or 0 if it is not an opening bracket. */
function closerOf(opener: number): number {
  if (opener === Char.OpenBrace) return Char.CloseBrace;
  return opener === Char.OpenParenthesis ? Char.CloseParenthesis : 0;
}

/** Checks the closing bracket and quote, and returns the position of the line break, or -1. */
function findLineBreak(units: Uint8Array, at: number, closer: number, isQuoted: boolean): number {
  if (closer !== 0) {
    if (units[at] !== closer) return -1;
    at++;
  }
  if (isQuoted) {
    if (units[at] !== Char.Quote) return -1;
    at++;
  }
  at = skipBlanks(units, at);
  return units[at] === Char.LineFeed || units[at] === Char.CarriageReturn ? at : -1;
}

/**
 * Decodes four digits that are packed little-endian in `code`. A bad digit gives a negative result.
 */
function quadOf(values: Int16Array, code: number): number {
  return (values[code & 0xffff] << 8) | values[code >>> 16];
}

function createChunkReader(): ChunkReader {
  const { input, output, inputView, outputView } = createStage();
  const values = makePairValues(true);

  /** Decodes 32 digits, and returns whether all were valid. `gap` is 1 if there are dashes. */
  // biome-ignore format: a row for each word
  const copyDigits = (at: number, gap: number, to: number, order: ByteOrder): boolean => {
    const a1 = quadOf(values, inputView.getInt32(at, true));
    const a2 = quadOf(values, inputView.getInt32(at + 4, true));
    const b1 = quadOf(values, inputView.getInt32(at + 8 + gap, true));
    const b2 = quadOf(values, inputView.getInt32(at + 12 + 2 * gap, true));
    const c1 = quadOf(values, inputView.getInt32(at + 16 + 3 * gap, true));
    const c2 = quadOf(values, inputView.getInt32(at + 20 + 4 * gap, true));
    const d1 = quadOf(values, inputView.getInt32(at + 24 + 4 * gap, true));
    const d2 = quadOf(values, inputView.getInt32(at + 28 + 4 * gap, true));
    outputView.setInt32(to, reorderA(a1 << 16 | a2, order));
    outputView.setInt32(to + 4, reorderB(b1 << 16 | b2, order));
    outputView.setInt32(to + 8, c1 << 16 | c2);
    outputView.setInt32(to + 12, d1 << 16 | d2);
    return (a1 | a2 | b1 | b2 | c1 | c2 | d1 | d2) >= 0;
  };

  return (chunk, limit, order, packed, offset) => {
    const size = chunk.length;
    input.set(chunk);
    let count = 0;
    let start = 0;
    for (; count < limit; count++) {
      let at = skipBlanks(input, start);
      const isQuoted = input[at] === Char.Quote;
      if (isQuoted) at++;
      const closer = closerOf(input[at]);
      if (closer !== 0) at++;
      const gap = hasAsciiDashes(input, at) ? 1 : 0;
      if (closer !== 0 && gap === 0) break;
      const end = findLineBreak(input, at + 32 + 4 * gap, closer, isQuoted);
      // The buffer still holds old data after the chunk. The byte after the line break may be the
      // LF of a CRLF, so it must be inside the chunk too.
      if (end < 0 || end + 1 >= size || end - start > Limit.Characters) break;
      if (!copyDigits(at, gap, 16 * count, order)) break;
      const isCrLf = input[end] === Char.CarriageReturn && input[end + 1] === Char.LineFeed;
      start = end + (isCrLf ? 2 : 1);
    }
    packed.set(output.subarray(0, 16 * count), offset);
    return { count, next: start };
  };
}

const chunkReaders = /* @__PURE__ */ new Scratch(createChunkReader);

/** Reads lines from `start` into `packed`, until a line is not plain or `packed` is full. */
export function readPlainLines(
  units: Uint8Array,
  start: number,
  order: ByteOrder,
  packed: Uint8Array,
  offset: number,
): Run {
  const readChunk = chunkReaders.borrow();
  const run = { count: 0, next: start };
  for (let size = FIRST_CHUNK_SIZE; ; size = Math.min(4 * size, STAGE_SIZE)) {
    const to = offset + 16 * run.count;
    const chunk = rangeOf(units, run.next, run.next + size);
    const { count, next } = readChunk(chunk, (packed.length - to) / 16, order, packed, to);
    if (count === 0) break;
    run.count += count;
    run.next += next;
  }
  chunkReaders.giveBack(readChunk);
  return run;
}
