import { lowByteOfUtf16, textOfUnits, utf16UnitAt } from "../encodings/bytes-to-text.js";
import { checkBytes } from "../errors/checks.js";
import { rangeOf } from "../helpers/byte-arrays.js";
import { runtimeDecode } from "../runtime/text-codecs.js";
import { Finder, type FindGuidsOptions, type FoundGuid } from "./finder.js";
import type { Unit } from "./other-encoding.js";

/**
 * The size of each piece of input. It is much larger than the text that a finder keeps between
 * pieces, but small enough to allocate cheaply.
 */
export const PIECE_SIZE = 65_536;

const UTF16_BY_LOW_BYTE: readonly Unit[] = ["UTF-16LE", "UTF-16BE"];

/** Turns each byte into one character, which works for any encoding that is based on ASCII. */
function byteText(bytes: Uint8Array): string {
  const ascii = runtimeDecode(bytes);
  if (ascii !== undefined && !ascii.includes("\ufffd")) return ascii;
  return textOfUnits(bytes.length, (index) => bytes[index]);
}

function utf16Text(bytes: Uint8Array, low: number): string {
  return textOfUnits(bytes.length / 2, (index) => utf16UnitAt(bytes, index, low));
}

function joined(first: number, rest: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(1 + rest.length);
  bytes[0] = first;
  bytes.set(rest, 1);
  return bytes;
}

/**
 * A `Finder` for bytes that arrive in chunks. They are UTF-16 if they start with a byte-order mark.
 */
export class ByteFinder {
  private finder: Finder | undefined;
  private lowByte: number | undefined;
  /** A leftover byte of the last chunk: half of a UTF-16 unit, or of a byte-order mark. */
  private heldByte: number | undefined;

  constructor(private readonly options: FindGuidsOptions) {}

  *feed(chunk: Uint8Array, isLast: boolean): Generator<FoundGuid, void> {
    // The caller's code runs between the steps of a search, and may detach the chunk's memory.
    checkBytes(chunk, "text");
    const bytes = this.heldByte === undefined ? chunk : joined(this.heldByte, chunk);
    if (!this.finder && bytes.length >= 2) {
      this.lowByte = lowByteOfUtf16(bytes);
      const unit = this.lowByte === undefined ? "byte" : UTF16_BY_LOW_BYTE[this.lowByte];
      this.finder = new Finder(unit, this.options);
    }
    const { finder, lowByte } = this;
    const mayBeUtf16 = !finder || lowByte !== undefined;
    const size = bytes.length - (mayBeUtf16 ? bytes.length % 2 : 0);
    this.heldByte = bytes[size];
    if (!finder) return;
    for (let start = 0; start < size; start += PIECE_SIZE) {
      checkBytes(chunk, "text");
      const piece = rangeOf(bytes, start, Math.min(start + PIECE_SIZE, size));
      yield* finder.feed(
        lowByte === undefined ? byteText(piece) : utf16Text(piece, lowByte),
        false,
      );
    }
    if (isLast) yield* finder.feed("", true);
  }
}
