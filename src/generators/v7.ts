import { type FromWords, wordA, wordB } from "../bytes/fields.js";
import { wrongType } from "../errors/checks.js";
import { kindOf } from "../errors/describe.js";
import { type Guid, guidOf } from "../guid.js";
import { type Clock, checkTime, RisingClock, systemClock, type TimeRange } from "./clock.js";
import { type Entropy, systemEntropy } from "./entropy.js";
import { stamp } from "./version.js";

/** An id has 48 bits of time and a 42-bit counter, which leaves 32 random bits. */
export const UNIX_RANGE: TimeRange = {
  first: 0,
  last: 0xffff_ffff_ffff,
  idsPerMillisecond: 0x400_0000_0000,
};

/** Takes a random start for the counter from the 42 bits where version 7 stores it. */
export function counterSeed(b: number, c: number): number {
  return (b & 0xfff) * 2 ** 30 + (c & 0x3fffffff);
}

// The layout is from RFC 9562, section 5.7, and the counter is method 1 of section 6.2.
function layOut<T>(time: number, counter: number, random: number, make: FromWords<T>): T {
  const b = (time << 16) | (counter / 2 ** 30);
  return stamp(7, (time / 2 ** 16) | 0, b, counter | 0, random, make);
}

/** Returns the time of a version 7 id in Unix milliseconds. */
export function timeOfV7(guid: Guid): number {
  return (wordA(guid) >>> 0) * 2 ** 16 + (wordB(guid) >>> 16);
}

function millisecondsOf(time: Date | number): number {
  if (typeof time !== "object" || time === null) return time;
  if (kindOf(time) === "Date") return time.getTime();
  // The object is either `uuid`'s options, or something that a framework passes to its callback.
  const advice = "; to pass a time, use guidV7(msecs); as a callback, use () => guidV7()";
  throw wrongType("time", "a Date or a number", time, advice);
}

type V7Generator = <T>(make: FromWords<T>, time?: Date | number) => T;

export function v7Generator(entropy: Entropy, clock: Clock): V7Generator {
  const rising = new RisingClock(UNIX_RANGE);
  return (make, time) => {
    if (time !== undefined) {
      const given = checkTime(millisecondsOf(time), UNIX_RANGE);
      return entropy((_a, b, c, d) => layOut(given, counterSeed(b, c), d, make));
    }
    const reading = clock();
    return entropy((_a, b, c, d) => {
      rising.advance(reading, counterSeed(b, c));
      return layOut(rising.time, rising.counter, d, make);
    });
  };
}

/** Both entry points share this generator, so their ids form one increasing sequence. */
export const nextV7: V7Generator = /* @__PURE__ */ v7Generator(systemEntropy, systemClock);

/**
 * Returns a version 7 GUID, which sorts by the time at which it was made. Each id is greater than
 * the one before, unless the clock goes back by more than 10 seconds.
 *
 * If you pass `time`, as a `Date` or Unix milliseconds, the id gets exactly that time. That does
 * not change the order of the ids that are made without a time.
 *
 * Do not pass `guidV7` itself as a callback, because it would take an index for the time. Write
 * `() => guidV7()`.
 *
 * @example
 * timestampOf(guidV7(new Date("2022-02-22"))); // => new Date("2022-02-22")
 */
export function guidV7(time?: Date | number): Guid {
  return nextV7(guidOf, time);
}
