import { words } from "../codec/words.js";
import { kindOf } from "../describe.js";
import type { Guid } from "../guid.js";
import { type Clock, checkTime, RisingClock, systemClock, type TimeRange } from "./clock.js";
import { type Entropy, pooledEntropy } from "./entropy.js";
import { stamp } from "./stamp.js";

/** 48 bits of time and 42 of counter, which leaves 32 random bits in each id. */
export const UNIX_RANGE: TimeRange = {
  first: 0,
  last: 0xffff_ffff_ffff,
  idsPerMillisecond: 0x400_0000_0000,
};

/** The 42 bits of `words` that lie between the time and the last word. */
export function randomCounter(): number {
  return (words[1] & 0xfff) * 2 ** 30 + (words[2] & 0x3fffffff);
}

// RFC 9562, 5.7, with the counter of method 1 in section 6.2.
function layOut(time: number, counter: number): Guid {
  words[0] = time / 2 ** 16;
  words[1] = (time << 16) | (counter / 2 ** 30);
  words[2] = counter;
  return stamp(7);
}

/** The time of the version 7 id that `words` holds. */
export function timeOfV7(): number {
  return (words[0] >>> 0) * 2 ** 16 + (words[1] >>> 16);
}

export function v7Generator(entropy: Entropy, clock: Clock): (time?: Date | number) => Guid {
  const rising = new RisingClock(UNIX_RANGE);
  return (time) => {
    if (time !== undefined) {
      const given = checkTime(
        kindOf(time) === "Date" ? (time as Date).getTime() : (time as number),
        UNIX_RANGE,
      );
      entropy();
      return layOut(given, randomCounter());
    }
    const reading = clock();
    entropy();
    rising.advance(reading, randomCounter());
    return layOut(rising.time, rising.counter);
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
