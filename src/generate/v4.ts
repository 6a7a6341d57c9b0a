import type { Guid } from "../guid.js";
import { type Entropy, pooledEntropy } from "./entropy.js";
import { stamp } from "./stamp.js";

export function makeV4(entropy: Entropy): Guid {
  entropy();
  return stamp(4);
}

/**
 * A random id, as .NET's `Guid.NewGuid()`.
 *
 * @example
 * guidV4().version; // => 4
 */
export function guidV4(): Guid {
  return makeV4(pooledEntropy);
}
