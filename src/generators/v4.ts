import type { Guid } from "../guid.js";
import { pooledEntropy } from "./entropy.js";
import { withVersion } from "./version.js";

/**
 * A random id, as .NET's `Guid.NewGuid()`.
 *
 * @example
 * guidV4().version; // => 4
 */
export function guidV4(): Guid {
  return withVersion(4, pooledEntropy());
}
