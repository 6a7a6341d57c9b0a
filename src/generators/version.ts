import { readBytes } from "../bytes/byte-order.js";
import { wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { exactBytes } from "../errors/checks.js";
import { type Guid, guidOf } from "../guid.js";

/** The GUID of four words, with six bits set to a version and the RFC variant (RFC 9562, 4). */
export function versionedGuid(version: number, a: number, b: number, c: number, d: number): Guid {
  return guidOf(a, (b & ~0xf000) | (version << 12), (c & 0x3fffffff) | (1 << 31), d);
}

/** The same, from any 128 bits. */
export function withVersion(version: number, bits: Guid): Guid {
  return versionedGuid(version, wordA(bits), wordB(bits), wordC(bits), wordD(bits));
}

/**
 * An id of your own layout: 16 bytes in RFC order, with six bits set to the version and variant.
 *
 * @example
 * guidV8(new Uint8Array(16)).toString(); // => "00000000-0000-8000-8000-000000000000"
 */
export function guidV8(bytes: Uint8Array): Guid {
  return withVersion(8, readBytes(exactBytes(bytes, "bytes", 16), 0, "rfc", guidOf));
}
