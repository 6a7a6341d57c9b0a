import { checkFunction, checkOptions } from "../errors/checks.js";
import { type Guid, guidOf } from "../guid.js";
import type { Bytes } from "../helpers/byte-arrays.js";
import { systemClock } from "./clock.js";
import { injectedEntropy, systemEntropy } from "./entropy.js";
import { sqlServerGenerator } from "./sql-server.js";
import { gregorianGenerator } from "./v1-v6.js";
import { v4Of } from "./v4.js";
import { v7Generator } from "./v7.js";

/** Your own sources of randomness and time. The system's source is used for any that you omit. */
export interface GeneratorOptions {
  /** Fills `bytes` with random values before it returns. It is called once for each id. */
  random?: ((bytes: Bytes) => void) | undefined;
  /** Returns the current time in whole Unix milliseconds. */
  now?: (() => number) | undefined;
}

/**
 * Functions that work like `guidV1`, `guidV4`, `guidV6`, `guidV7` and `guidSqlServer`. They keep
 * their own counters, so they do not affect those functions or other generators.
 */
export interface GuidGenerator {
  v1: () => Guid;
  v4: () => Guid;
  v6: () => Guid;
  v7: (time?: Date | number) => Guid;
  sqlServer: () => Guid;
}

/**
 * Returns id generators that use your own source of randomness or your own clock. Use it in tests,
 * or in a runtime without `crypto`. If you pass `random`, no random bytes are kept between calls,
 * so a snapshot of a virtual machine cannot copy them.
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
