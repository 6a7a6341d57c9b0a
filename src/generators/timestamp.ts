import { type GuidLike, toGuid } from "../guid.js";
import { timeOfV1OrV6 } from "./v1-v6.js";
import { timeOfV7 } from "./v7.js";

/**
 * Returns the time at which a version 1, 6 or 7 GUID was made, rounded down to a millisecond.
 * Returns `undefined` for any other GUID.
 *
 * @example
 * timestampOf("017f22e2-79b0-7cc3-98c4-dc0c0c07398f"); // => new Date("2022-02-22T19:22:22Z")
 */
export function timestampOf(guid: GuidLike): Date | undefined {
  const value = toGuid(guid);
  const { version, variant } = value;
  if (variant !== "rfc") return undefined;
  if (version === 1 || version === 6) return new Date(timeOfV1OrV6(version, value));
  return version === 7 ? new Date(timeOfV7(value)) : undefined;
}
