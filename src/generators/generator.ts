import { type Bytes, checkFunction, checkOptions } from "../errors/checks.js";
import { type Guid, guidOf } from "../guid.js";
import { systemClock } from "./clock.js";
import { injectedEntropy, systemEntropy } from "./entropy.js";
import { sqlServerGenerator } from "./sql-server.js";
import { gregorianGenerator } from "./v1-v6.js";
import { v4Of } from "./v4.js";
import { v7Generator } from "./v7.js";

/** The sources of a generator. One that is left out is the system's. */
export interface GeneratorOptions {
  /** Fills the bytes at once. It is called for each id, and nothing is pooled. */
  random?: ((bytes: Bytes) => void) | undefined;
  /** The time, in whole Unix milliseconds. */
  now?: (() => number) | undefined;
}

/** `guidV1`, `guidV4`, `guidV6`, `guidV7` and `guidSqlServer`, with a state of their own. */
export interface GuidGenerator {
  v1: () => Guid;
  v4: () => Guid;
  v6: () => Guid;
  v7: (time?: Date | number) => Guid;
  sqlServer: () => Guid;
}

/**
 * Generators over your own randomness or clock: for tests, VM snapshots and bare engines.
 *
 * @example
 * const { v7 } = createGenerator({ random: (bytes) => bytes.fill(0), now: () => 1 });
 * v7().toString(); // => "00000000-0001-7000-8000-000000000000"
 */
export function createGenerator(options?: GeneratorOptions): GuidGenerator {
  const { random, now = systemClock } = checkOptions(options) ?? {};
  if (random !== undefined) checkFunction(random, "random");
  checkFunction(now, "now");
  const entropy = random ? injectedEntropy(random) : systemEntropy;
  const v7 = v7Generator(entropy, now);
  const sqlServer = sqlServerGenerator(entropy, now);
  return {
    v1: gregorianGenerator(1, entropy, now),
    v4: () => entropy(v4Of),
    v6: gregorianGenerator(6, entropy, now),
    v7: (time) => v7(guidOf, time),
    sqlServer: () => sqlServer(guidOf),
  };
}
