import { checkInteger } from "../errors/checks.js";

/** Gives the time in Unix milliseconds. */
export type Clock = () => number;

/** Looks `Date.now` up on each call, so that fake timers work. */
export function systemClock(): number {
  return Date.now();
}

/** The first and the last Unix millisecond that a kind of id can hold, and its counter's size. */
export interface TimeRange {
  first: number;
  last: number;
  idsPerMillisecond: number;
}

export function checkTime(time: number, { first, last }: TimeRange): number {
  return checkInteger(time, "time (Unix ms)", first, last);
}

const MAX_STEP_BACK = 10_000;

/** A time and a counter that together rise strictly, whatever the clock does (RFC 9562, 6.2). */
export class RisingClock {
  time = -Infinity;
  counter = 0;
  // Not `time`, which a full counter pushes ahead: that lead must not pass for a step back.
  private latestReading = -Infinity;

  constructor(private readonly range: TimeRange) {}

  /** Moves on by one id. A new millisecond starts its counter at `seed`. */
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
