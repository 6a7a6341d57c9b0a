import { readBytes } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { exactBytes } from "../errors/checks.js";
import { type Guid, guidOf } from "../guid.js";

/** Sets the six version and variant bits (RFC 9562, section 4), and passes the words to `make`. */
// biome-ignore format: the four words read best as one row
export function stamp<T>(
  version: number,
  a: number, b: number, c: number, d: number,
  make: FromWords<T>,
): T {
  return make(a, (b & ~0xf000) | (version << 12), (c & 0x3fffffff) | (1 << 31), d);
}

/** Builds an id from the first 16 bytes, in RFC order, and sets its version and variant. */
export function stampBytes(version: number, bytes: Uint8Array): Guid {
  return readBytes(bytes, 0, "rfc", (a, b, c, d) => stamp(version, a, b, c, d, guidOf));
}

/**
 * Returns a version 8 GUID made from your own 16 bytes, in RFC byte order. Six of the bits are
 * overwritten with the version and the variant.
 *
 * @example
 * guidV8(new Uint8Array(16)).toString(); // => "00000000-0000-8000-8000-000000000000"
 */
export function guidV8(bytes: Uint8Array): Guid {
  return stampBytes(8, exactBytes(bytes, "bytes", 16));
}
