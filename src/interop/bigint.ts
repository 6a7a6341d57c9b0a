import { outOfRange, wrongType } from "../errors/checks.js";
import { Guid, type GuidLike, toGuid } from "../guid.js";

/**
 * Returns the GUID's 32 hex digits as one unsigned number.
 *
 * @example
 * toBigInt("00000000-0000-0000-0000-0000000000ff"); // => 255n
 */
export function toBigInt(guid: GuidLike): bigint {
  return BigInt(`0x${toGuid(guid).toString("N")}`);
}

/** Converts a number from 0 to 2¹²⁸ − 1 to a GUID. It is the reverse of `toBigInt`. */
export function fromBigInt(value: bigint): Guid {
  const expected = "a bigint from 0 to 2 ** 128 - 1";
  if (typeof value !== "bigint") throw wrongType("value", expected, value);
  if (BigInt.asUintN(128, value) !== value) throw outOfRange("value", expected, `${value}`);
  return Guid.parse(value.toString(16).padStart(32, "0"));
}
