import { checkBounds, checkBytes } from "../errors/checks.js";
import { EncodeSize } from "../runtime/hex-sizes.js";
import { runtimeToHex } from "../runtime/to-hex.js";
import { type CaseOptions, LetterCase, letterCaseOf } from "./digits.js";
import { longHex, writeLong } from "./encode-long.js";
import { hexOf16, shortHex, writeShort } from "./encode-short.js";

function pureHex(bytes: Uint8Array): string {
  checkBytes(bytes, "bytes");
  if (bytes.length === EncodeSize.Unrolled) return hexOf16(bytes);
  return bytes.length <= EncodeSize.MaxShortString ? shortHex(bytes) : longHex(bytes);
}

/**
 * Returns bytes as a hex string, in lower case unless you pass `{ upper: true }`.
 *
 * @example
 * encodeHex(Uint8Array.of(0xca, 0xfe), { upper: true }); // => "CAFE"
 */
export function encodeHex(bytes: Uint8Array, options?: CaseOptions): string {
  const letterCase = letterCaseOf(options);
  const text = runtimeToHex(bytes) ?? pureHex(bytes);
  return letterCase === LetterCase.Upper ? text.toUpperCase() : text;
}

/**
 * Writes bytes as ASCII hex into an existing array, starting at `offset`. Returns the number of
 * bytes written, which is twice the length of `bytes`.
 */
export function encodeHexInto(
  bytes: Uint8Array,
  target: Uint8Array,
  offset = 0,
  options?: CaseOptions,
): number {
  const letterCase = letterCaseOf(options);
  checkBytes(bytes, "bytes");
  const size = bytes.length;
  checkBounds(target, "target", offset, 2 * size);
  if (size <= EncodeSize.MaxPairLoop) writeShort(bytes, size, target, offset, letterCase);
  else writeLong(bytes, target, offset, letterCase);
  return 2 * size;
}
