import { stampBytes } from "../generators/version.js";
import type { Guid } from "../guid.js";
import { md5 } from "../hash/md5.js";
import { checkName, encodeName, GuidAsName, type Name } from "./name.js";

// With the u flag, this does not match the two halves of a valid surrogate pair.
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

/**
 * Returns the same GUID as Java's `UUID.nameUUIDFromBytes(name.getBytes(UTF_8))`, which is version
 * 3 without a namespace.
 *
 * @example
 * guidFromJavaName("test").toString(); // => "098f6bcd-4621-3373-8ade-4e832627b4f6"
 */
export function guidFromJavaName(name: Name): Guid {
  const encoding = checkName(name, undefined, GuidAsName.Alone);
  const javaName = typeof name === "string" ? name.replace(LONE_SURROGATE, "?") : name;
  return stampBytes(3, md5(encodeName(javaName, encoding, 0)));
}
