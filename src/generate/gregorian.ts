import { words } from "../codec/words.js";
import type { TimeRange } from "./clock.js";

// The time of versions 1 and 6 is 60 bits of 100 ns ticks since 1582-10-15 (RFC 9562, 5.1). That is
// more than a number holds exactly, so it is worked on as its high 32 bits and its low 28.

const TICKS_PER_MILLISECOND = 10_000;
const LOW_PART = 0x1000_0000;

export const GREGORIAN_RANGE: TimeRange = {
  first: -12_219_292_800_000,
  last: 103_072_857_660_684,
  idsPerMillisecond: TICKS_PER_MILLISECOND,
};

/** Puts the time into `words` with its low bits first (version 1) or its high bits (6). */
export function writeTicks(version: 1 | 6, high: number, low: number): void {
  if (version === 6) {
    words[0] = high;
    words[1] = ((low >>> 12) << 16) | (low & 0xfff);
  } else {
    words[0] = (high << 28) | low;
    words[1] = ((high >>> 4) << 16) | (high >>> 20);
  }
}

export function readTicks(version: 1 | 6): [high: number, low: number] {
  const middle = words[1] >>> 16;
  const last = words[1] & 0xfff;
  return version === 6
    ? [words[0] >>> 0, (middle << 12) | last]
    : [((last << 20) | (middle << 4) | (words[0] >>> 28)) >>> 0, words[0] & (LOW_PART - 1)];
}

/** Writes a Unix millisecond and a count of ticks within it. */
export function writeTime(version: 1 | 6, time: number, ticks: number): void {
  const elapsed = time - GREGORIAN_RANGE.first;
  const low = (elapsed & (LOW_PART - 1)) * TICKS_PER_MILLISECOND + ticks;
  const high = Math.floor(elapsed / LOW_PART) * TICKS_PER_MILLISECOND + Math.floor(low / LOW_PART);
  // The sixty bits end part of the way through the last millisecond.
  if (high >= 2 ** 32) throw new RangeError(`time: version ${version} has no id after this one`);
  writeTicks(version, high, low & (LOW_PART - 1));
}

/** The Unix millisecond of the id that `words` holds. */
export function readTime(version: 1 | 6): number {
  const [high, low] = readTicks(version);
  const rest = (high % TICKS_PER_MILLISECOND) * LOW_PART + low;
  const elapsed =
    Math.floor(high / TICKS_PER_MILLISECOND) * LOW_PART + Math.floor(rest / TICKS_PER_MILLISECOND);
  return GREGORIAN_RANGE.first + elapsed;
}
