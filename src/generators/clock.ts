import { checkInteger } from "../errors/checks.js";

/** Returns the time in Unix milliseconds. */
export type Clock = () => number;

/** Looks `Date.now` up on each call, so that fake timers work. Their time may have a fraction. */
export function systemClock(): number {
  return Math.floor(Date.now());
}

/** The Unix milliseconds that a kind of id can hold, and how many ids fit in each of them. */
export interface TimeRange {
  first: number;
  last: number;
  idsPerMillisecond: number;
}

export function checkTime(time: number, { first, last }: TimeRange): number {
  return checkInteger(time, "time (Unix ms)", first, last);
}

const MAX_STEP_BACK = 10_000;

/**
 * A time and a counter that increase with every id, even if the clock stands still or goes back by
 * up to `MAX_STEP_BACK` milliseconds (RFC 9562, section 6.2).
 */
export class RisingClock {
  time = -Infinity;
  counter = 0;
  // This differs from `time`, which runs ahead of the clock when the counter overflows. That lead
  // must not be mistaken for the clock going back.
  private latestReading = -Infinity;

  constructor(private readonly range: TimeRange) {}

  /** Advances by one id. In a new millisecond, the counter starts at `seed`. */
  advance(reading: number, seed: number): void {
    checkTime(reading, this.range);
    const isReset = reading < this.latestReading - MAX_STEP_BACK;
    if (isReset || reading > this.latestReading) this.latestReading = reading;
    if (isReset || reading > this.time) {
      this.time = reading;
      this.counter = seed;
    } else if (this.counter + 1 < this.range.idsPerMillisecond) {
      this.counter++;
    } else {
      this.time = checkTime(this.time + 1, this.range);
      this.counter = seed;
    }
  }
}
