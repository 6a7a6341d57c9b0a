import { decodeUtf8 } from "../encodings/bytes-to-text.js";
import { GuidFormatError, mismatch, Phrase } from "../errors/format-error.js";
import { rangeOf } from "../helpers/byte-arrays.js";
import { DIGIT_VALUES } from "./digits.js";

/** Examines rejected text again, and builds the error for its first bad or missing digit. */
export function invalidHex(text: string | Uint8Array): GuidFormatError {
  const isString = typeof text === "string";
  const valueAt = (index: number): number =>
    DIGIT_VALUES[isString ? text.charCodeAt(index) : text[index]];
  let index = 0;
  while (valueAt(index) >= 0) index++;
  const rest = isString
    ? text.slice(index, index + 4)
    : decodeUtf8(rangeOf(text, index, index + 4));
  const reason = mismatch(rest, { index: 0, expected: Phrase.HexDigit }, `index ${index}`);
  const hasPrefix = index === 1 && valueAt(0) === 0 && /^x/i.test(rest);
  const hasSeparator = index > 0 && index % 2 === 0 && /^[\s:,-]+[\da-f]/i.test(rest);
  const hint =
    (rest ? "" : "; the length is odd") +
    (hasPrefix ? "; remove the 0x prefix" : "") +
    (hasSeparator ? "; remove the separators between the bytes" : "");
  return new GuidFormatError(`Invalid hex: ${reason}${hint}`, index);
}
