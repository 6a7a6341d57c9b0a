import { wordA, wordB } from "../bytes/fields.js";
import { kindOf } from "../errors/describe.js";
import type { Guid } from "../guid.js";
import { type Clock, checkTime, RisingClock, systemClock, type TimeRange } from "./clock.js";
import { type Entropy, pooledEntropy } from "./entropy.js";
import { versionedGuid } from "./version.js";

/** 48 bits of time and 42 of counter, which leaves 32 random bits in each id. */
export const UNIX_RANGE: TimeRange = {
  first: 0,
  last: 0xffff_ffff_ffff,
  idsPerMillisecond: 0x400_0000_0000,
};

/** The 42 bits of two random words that lie where version 7 has its counter. */
export function counterSeed(b: number, c: number): number {
  return (b & 0xfff) * 2 ** 30 + (c & 0x3fffffff);
}

// RFC 9562, 5.7, with the counter of method 1 in section 6.2.
function layOut(time: number, counter: number, random: number): Guid {
  const b = (time << 16) | (counter / 2 ** 30);
  return versionedGuid(7, (time / 2 ** 16) | 0, b, counter | 0, random);
}

/** The Unix millisecond of a version 7 id. */
export function timeOfV7(guid: Guid): number {
  return (wordA(guid) >>> 0) * 2 ** 16 + (wordB(guid) >>> 16);
}

function millisecondsOf(time: Date | number): number {
  return kindOf(time) === "Date" ? (time as Date).getTime() : (time as number);
}

export function v7Generator(entropy: Entropy, clock: Clock): (time?: Date | number) => Guid {
  const rising = new RisingClock(UNIX_RANGE);
  return (time) => {
    if (time !== undefined) {
      const given = checkTime(millisecondsOf(time), UNIX_RANGE);
      return entropy((_a, b, c, d) => layOut(given, counterSeed(b, c), d));
    }
    const reading = clock();
    return entropy((_a, b, c, d) => {
      rising.advance(reading, counterSeed(b, c));
      return layOut(rising.time, rising.counter, d);
    });
  };
}

/**
 * A time-ordered id: greater than the one before, unless the clock has stepped back by more than
 * 10 s. A given `time` is kept exactly, and has no effect on the other ids. So wrap it as a
 * callback: `_.times(n, guidV7)` passes the index as the time.
 *
 * @example
 * timestampOf(guidV7(new Date("2022-02-22"))); // => new Date("2022-02-22")
 */
export const guidV7: (time?: Date | number) => Guid = /* @__PURE__ */ v7Generator(
  pooledEntropy,
  systemClock,
);
