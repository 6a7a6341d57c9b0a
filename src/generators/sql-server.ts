import { reverseBytes } from "../bytes/byte-order.js";
import type { Guid } from "../guid.js";
import { type Clock, RisingClock, systemClock } from "./clock.js";
import { type Entropy, pooledEntropy } from "./entropy.js";
import { counterSeed, UNIX_RANGE } from "./v7.js";
import { versionedGuid } from "./version.js";

// SQL Server ranks bytes 10 to 15 first: they get the time. Then come 8 and 9, and 7 down to 4:
// they get the counter, around the variant and the version. Bytes 0 to 3 stay random.
function layOut(time: number, counter: number, random: number): Guid {
  const b = reverseBytes(((counter & 0xff00000) << 4) | (counter & 0xfffff));
  const c = ((counter / 2 ** 28) << 16) | (time / 2 ** 32);
  return versionedGuid(8, random, b, c, time | 0);
}

export function sqlServerGenerator(entropy: Entropy, clock: Clock): () => Guid {
  const rising = new RisingClock(UNIX_RANGE);
  return () => {
    const reading = clock();
    return entropy((a, b, c) => {
      rising.advance(reading, counterSeed(b, c));
      return layOut(rising.time, rising.counter, a);
    });
  };
}

/**
 * An id that rises in the order of SQL Server's `uniqueidentifier`, where a version 7 does not.
 *
 * @example
 * compareSqlServer(guidSqlServer(), guidSqlServer()); // => -1
 */
export const guidSqlServer: () => Guid = /* @__PURE__ */ sqlServerGenerator(
  pooledEntropy,
  systemClock,
);
