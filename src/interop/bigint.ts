import { refuse } from "../checks.js";
import { Guid, type GuidLike, toGuid } from "../guid.js";

/**
 * The 32 digits as one unsigned number.
 *
 * @example
 * toBigInt("00000000-0000-0000-0000-0000000000ff"); // => 255n
 */
export function toBigInt(guid: GuidLike): bigint {
  return BigInt(`0x${toGuid(guid).toString("N")}`);
}

/** The reverse of `toBigInt`, for a value from 0 to 2¹²⁸ − 1. */
export function fromBigInt(value: bigint): Guid {
  if (typeof value !== "bigint") refuse("value", "a bigint", value);
  if (BigInt.asUintN(128, value) !== value) {
    const found = value < 0 ? "a negative one" : "a larger one";
    throw new RangeError(`value: expected a bigint from 0 to 2 ** 128 - 1, found ${found}`);
  }
  return Guid.parse(value.toString(16).padStart(32, "0"));
}
