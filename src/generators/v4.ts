import { type Guid, guidOf } from "../guid.js";
import { systemEntropy } from "./entropy.js";
import { stamp } from "./version.js";

export function v4Of(a: number, b: number, c: number, d: number): Guid {
  return stamp(4, a, b, c, d, guidOf);
}

/**
 * Returns a random (version 4) GUID, like .NET's `Guid.NewGuid()`.
 *
 * @example
 * guidV4().version; // => 4
 */
export function guidV4(): Guid {
  return systemEntropy(v4Of);
}
