import { attempt } from "../helpers/attempt.js";
import { isNode } from "../runtime/engine.js";
import { runtimeFromHex } from "../runtime/from-hex.js";
import { DecodeSize } from "../runtime/hex-sizes.js";
import type { Hex } from "./decode-short.js";

export const enum Route {
  /** The plain loop, with none of the memory that the other routes need. */
  Short,
  /** The plain loop, because the runtime is slow to copy a string for the table. */
  Loop,
  /** The runtime's `setFromHex`. If that fails, the table takes over. */
  SetFromHex,
  /** A table of digit pairs. A string is first copied by Node's `Buffer` or by `TextEncoder`. */
  Table,
}

let isInNode: boolean | undefined;

/**
 * Chooses how to decode hex of `size` bytes into an array. test/unit/hex/routes.test.js lists the
 * outcome for each size in each runtime.
 */
export function routeOf(text: Hex, size: number, isNewArray: boolean): Route {
  if (size <= (isNewArray ? DecodeSize.MaxLoopToNewArray : DecodeSize.MaxLoop)) return Route.Short;
  if (typeof text !== "string") return Route.Table;
  if (isInNode === undefined) isInNode = attempt(isNode) ?? false;
  if (isInNode) return Route.Table;
  if (runtimeFromHex.get()) return Route.SetFromHex;
  return size <= DecodeSize.MaxLoopBeforeTextEncoder ? Route.Loop : Route.Table;
}
