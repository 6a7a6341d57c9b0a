import { copyAscii, unitText } from "./host-text.js";

// Written out because bare engines have no TextEncoder or TextDecoder, and because an id must not
// depend on how a polyfill treats a lone surrogate.

/** How a string becomes bytes. */
export type Encoding = "utf-8" | "utf-16le";

export const MAX_BYTES_PER_UNIT = 3;

export const REPLACEMENT = 0xfffd;

/**
 * Writes units `start` to `end` of a text, or those bytes of a byte array, and returns the position
 * after them. A lone surrogate becomes U+FFFD, as in .NET. A range may end inside a surrogate pair.
 */
export function encodeRange(
  source: string | Uint8Array,
  start: number,
  end: number,
  encoding: Encoding,
  target: Uint8Array,
  at: number,
): number {
  const isWhole = end - start === source.length;
  if (typeof source !== "string") {
    if (isWhole) target.set(source, at);
    else for (let index = start; index < end; index++) target[at + index - start] = source[index];
    return at + end - start;
  }
  const isUtf8 = encoding === "utf-8";
  if (isUtf8 && isWhole && copyAscii(source, target, at)) return at + end;
  for (let index = start; index < end; index++) {
    let code = source.charCodeAt(index);
    if (code >= 0xd800 && code <= 0xdfff) {
      const isHigh = code < 0xdc00;
      // A code point above 0xffff starts at the high half, if the pair is whole.
      const pair = source.codePointAt(isHigh ? index : index - 1) as number;
      if (!(pair > 0xffff)) code = REPLACEMENT;
      else if (isUtf8 && isHigh) code = pair;
      else if (isUtf8) continue;
    }
    if (!isUtf8) {
      target[at++] = code;
      target[at++] = code >> 8;
    } else if (code < 0x80) {
      target[at++] = code;
    } else {
      // The first byte has a high bit for each byte of the sequence (RFC 3629, section 3).
      let following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      target[at++] = (0xff80 >> following) | (code >> (6 * following));
      while (following-- > 0) target[at++] = 0x80 | ((code >> (6 * following)) & 0x3f);
    }
  }
  return at;
}

/**
 * Decodes a short run of UTF-8. Damage becomes U+FFFD.
 * `decodeURI` is the one UTF-8 decoder in the language itself, and it is strict.
 */
export function decodeUtf8(bytes: Uint8Array): string {
  return unitText(bytes).replace(/[\x80-\xff][\x80-\xbf]*/g, (sequence) => {
    try {
      return decodeURI(escape(sequence));
    } catch {
      return "\ufffd";
    }
  });
}

/** The size in UTF-8 of the text before a fault, where only white space can be beyond ASCII. */
export function utf8Size(text: string): number {
  return text.replace(/\s|\x85/g, (space) => unescape(encodeURI(space))).length;
}
