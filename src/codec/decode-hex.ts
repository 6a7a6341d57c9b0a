import { type Bytes, checkRoom, checkStringOrBytes } from "../checks.js";
import { GuidFormatError, mismatch, Phrase } from "../errors.js";
import { narrowText } from "../host-text.js";
import { decodeUtf8 } from "../text-encoding.js";
import { prepareQuadValues, readQuad } from "./digit-pairs.js";
import { codeAt, digitValue } from "./digits.js";
import { input, inputView, outputView, Stage, stage, unstage } from "./staging.js";

// Digits are read eight at a time, so zeros fill up the last eight.
const FOUR_ZEROS = 0x30303030;

const MAX_SPARE_SIZE = 2_097_152;
const spare: { bytes?: Bytes } = {};

/** The second pass: throws for the first bad digit, or for the missing last one. */
function refuseHex(text: string | Uint8Array): never {
  let index = 0;
  while (digitValue(codeAt(text, index)) >= 0) index++;
  const rest =
    typeof text === "string" ? text.slice(index) : decodeUtf8(text.subarray(index, index + 4));
  const reason = mismatch(rest, 0, Phrase.HexDigit, `index ${index}`);
  throw new GuidFormatError(`Invalid hex: ${reason}${rest ? "" : "; the length is odd"}`, index);
}

/** Leaves the bytes of one chunk in `output`, and returns their count. */
function decodeChunk(text: string | Uint8Array, start: number): number {
  const length = Math.min(text.length - start, Stage.HexChunk);
  if (typeof text === "string") narrowText(text.slice(start, start + length), input, 0);
  else stage(text, start, length);
  inputView.setInt32(length, FOUR_ZEROS);
  inputView.setInt32(length + 4, FOUR_ZEROS);
  prepareQuadValues();
  let faults = 0;
  for (let from = 0, to = 0; from < length; from += 8, to += 4) {
    const high = readQuad(from);
    const low = readQuad(from + 4);
    faults |= high | low;
    outputView.setInt32(to, (high << 16) | low);
  }
  return faults < 0 ? refuseHex(text) : length / 2;
}

function decodeChunks(text: string | Uint8Array, bytes: Bytes): Bytes {
  for (let start = 0; start < text.length; start += Stage.HexChunk) {
    unstage(bytes, start / 2, decodeChunk(text, start));
  }
  return bytes;
}

/** Room to decode into. Fresh memory can cost as much as the decoding, so some is kept. */
function spareBytes(size: number): Bytes {
  if (size > MAX_SPARE_SIZE) return new Uint8Array(size);
  if (!spare.bytes || spare.bytes.length < size) spare.bytes = new Uint8Array(size);
  return spare.bytes.subarray(0, size);
}

function decodedSize(text: string | Uint8Array): number {
  checkStringOrBytes(text, "text");
  return text.length % 2 === 0 ? text.length / 2 : refuseHex(text);
}

/**
 * Hex text, as a string or as ASCII, to bytes. An odd length or a bad digit throws.
 *
 * @example
 * decodeHex("CAfe"); // => Uint8Array.of(0xca, 0xfe)
 */
export function decodeHex(text: string | Uint8Array): Bytes {
  return decodeChunks(text, new Uint8Array(decodedSize(text)));
}

/** Decodes into `target`, and returns the count of bytes written. Bad hex leaves it as it was. */
export function decodeHexInto(text: string | Uint8Array, target: Uint8Array, offset = 0): number {
  const size = decodedSize(text);
  checkRoom(target, "target", offset, size);
  // All is decoded before any is written: the last digit may be bad, or share the target's memory.
  if (text.length > Stage.HexChunk) target.set(decodeChunks(text, spareBytes(size)), offset);
  else unstage(target, offset, decodeChunk(text, 0));
  return size;
}
