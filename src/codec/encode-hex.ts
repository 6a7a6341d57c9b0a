import { checkBytes, checkRoom } from "../checks.js";
import { asciiText } from "../host-text.js";
import { prepareQuadCodes, writeQuad } from "./digit-pairs.js";
import { type CaseOptions, letterCaseOf } from "./layouts.js";
import { inputView, output, Stage, stage, unstage } from "./staging.js";

/** Leaves the digits of one chunk in `output`, and returns their count. */
function encodeChunk(bytes: Uint8Array, start: number): number {
  const size = Math.min(bytes.length - start, Stage.HexChunk);
  stage(bytes, start, size);
  for (let from = 0, to = 0; from < size; from += 8, to += 16) {
    const first = inputView.getInt32(from);
    const second = inputView.getInt32(from + 4);
    writeQuad(to, first >> 16);
    writeQuad(to + 4, first);
    writeQuad(to + 8, second >> 16);
    writeQuad(to + 12, second);
  }
  return 2 * size;
}

/**
 * Bytes as hex text.
 *
 * @example
 * encodeHex(Uint8Array.of(0xca, 0xfe), { upper: true }); // => "CAFE"
 */
export function encodeHex(bytes: Uint8Array, options?: CaseOptions): string {
  prepareQuadCodes(letterCaseOf(options));
  checkBytes(bytes, "bytes");
  let text = "";
  for (let start = 0; start < bytes.length; start += Stage.HexChunk) {
    text += asciiText(output.subarray(0, encodeChunk(bytes, start)));
  }
  return text;
}

/** Writes bytes as ASCII hex, and returns the count of bytes written. */
export function encodeHexInto(
  bytes: Uint8Array,
  target: Uint8Array,
  offset = 0,
  options?: CaseOptions,
): number {
  prepareQuadCodes(letterCaseOf(options));
  checkBytes(bytes, "bytes");
  checkRoom(target, "target", offset, 2 * bytes.length);
  // In shared memory, the digits of one chunk could overwrite the bytes of the next.
  const source =
    bytes.length > Stage.HexChunk && bytes.buffer === target.buffer ? new Uint8Array(bytes) : bytes;
  for (let start = 0; start < source.length; start += Stage.HexChunk) {
    unstage(target, offset + 2 * start, encodeChunk(source, start));
  }
  return 2 * source.length;
}
