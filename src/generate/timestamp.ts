import { type GuidLike, loadGuid, toGuid } from "../guid.js";
import { readTime } from "./gregorian.js";
import { timeOfV7 } from "./v7.js";

/**
 * The time in an RFC id of version 1, 6 or 7, rounded down to a millisecond. Others have none.
 *
 * @example
 * timestampOf("017f22e2-79b0-7cc3-98c4-dc0c0c07398f"); // => new Date("2022-02-22T19:22:22Z")
 */
export function timestampOf(guid: GuidLike): Date | undefined {
  const value = toGuid(guid);
  const { version, variant } = value;
  if (variant !== "rfc") return undefined;
  loadGuid(value);
  if (version === 1 || version === 6) return new Date(readTime(version));
  return version === 7 ? new Date(timeOfV7()) : undefined;
}
