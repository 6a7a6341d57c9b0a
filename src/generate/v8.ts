import { exactBytes } from "../checks.js";
import { readBytes } from "../codec/byte-order.js";
import type { Guid } from "../guid.js";
import { stamp } from "./stamp.js";

/**
 * An id of your own layout: 16 bytes in RFC order, with six bits set to the version and variant.
 *
 * @example
 * guidV8(new Uint8Array(16)).toString(); // => "00000000-0000-8000-8000-000000000000"
 */
export function guidV8(bytes: Uint8Array): Guid {
  readBytes(exactBytes(bytes, "bytes", 16), 0, "rfc");
  return stamp(8);
}
