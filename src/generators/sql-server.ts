import { reverseBytes } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { type Guid, guidOf } from "../guid.js";
import { type Clock, RisingClock, systemClock } from "./clock.js";
import { type Entropy, systemEntropy } from "./entropy.js";
import { counterSeed, UNIX_RANGE } from "./v7.js";
import { stamp } from "./version.js";

// SQL Server compares bytes 10 to 15 first, so they hold the time. It then compares bytes 8 and 9,
// and 7 down to 4, so they hold the counter, around the variant and version bits. Bytes 0 to 3 stay
// random.
function layOut<T>(time: number, counter: number, random: number, make: FromWords<T>): T {
  const b = reverseBytes(((counter & 0xff00000) << 4) | (counter & 0xfffff));
  const c = ((counter / 2 ** 28) << 16) | (time / 2 ** 32);
  return stamp(8, random, b, c, time | 0, make);
}

type SqlServerGenerator = <T>(make: FromWords<T>) => T;

export function sqlServerGenerator(entropy: Entropy, clock: Clock): SqlServerGenerator {
  const rising = new RisingClock(UNIX_RANGE);
  return (make) => {
    const reading = clock();
    return entropy((a, b, c) => {
      rising.advance(reading, counterSeed(b, c));
      return layOut(rising.time, rising.counter, a, make);
    });
  };
}

/** Both entry points share this generator, so their ids form one increasing sequence. */
export const nextSqlServer: SqlServerGenerator = /* @__PURE__ */ sqlServerGenerator(
  systemEntropy,
  systemClock,
);

/**
 * Returns a GUID that sorts by time in a SQL Server `uniqueidentifier` column. A version 7 GUID
 * does not, because SQL Server compares the last six bytes first.
 *
 * @example
 * compareSqlServer(guidSqlServer(), guidSqlServer()); // => -1
 */
export function guidSqlServer(): Guid {
  return nextSqlServer(guidOf);
}
