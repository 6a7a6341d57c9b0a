import { wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { outOfRange } from "../errors/checks.js";
import { type Guid, type GuidLike, guidOf, toGuid } from "../guid.js";
import { type Clock, RisingClock, systemClock, type TimeRange } from "./clock.js";
import { type Entropy, systemEntropy } from "./entropy.js";
import { stamp } from "./version.js";

// Versions 1 and 6 hold a 60-bit count of 100 ns ticks since 1582-10-15 (RFC 9562, section 5.1). A
// number cannot hold 60 bits exactly, so the count is split into its high 32 and low 28 bits.
interface Ticks {
  high: number;
  low: number;
}

const TICKS_PER_MILLISECOND = 10_000;
const LOW_PART = 0x1000_0000;

const GREGORIAN_RANGE: TimeRange = {
  first: -12_219_292_800_000,
  last: 103_072_857_660_684,
  idsPerMillisecond: TICKS_PER_MILLISECOND,
};

// No network card sets this bit, so the node cannot be mistaken for a MAC address (RFC 9562, 6.10).
const MULTICAST = 0x0100;

/** Converts Unix milliseconds to ticks, and adds `extra` ticks. */
function ticksAt(time: number, extra: number): Ticks {
  const elapsed = time - GREGORIAN_RANGE.first;
  const low = (elapsed & (LOW_PART - 1)) * TICKS_PER_MILLISECOND + extra;
  const high = Math.floor(elapsed / LOW_PART) * TICKS_PER_MILLISECOND + Math.floor(low / LOW_PART);
  return { high, low: low & (LOW_PART - 1) };
}

/** Builds an id. Version 1 puts the low bits of the time first, and version 6 the high bits. */
function layOut(version: 1 | 6, { high, low }: Ticks, c: number, d: number): Guid {
  return version === 6
    ? stamp(6, high | 0, ((low >>> 12) << 16) | (low & 0xfff), c, d, guidOf)
    : stamp(1, (high << 28) | low, ((high >>> 4) << 16) | (high >>> 20), c, d, guidOf);
}

function ticksOf(version: 1 | 6, guid: Guid): Ticks {
  const first = wordA(guid);
  const middle = wordB(guid) >>> 16;
  const last = wordB(guid) & 0xfff;
  if (version === 6) return { high: first >>> 0, low: (middle << 12) | last };
  return {
    high: ((last << 20) | (middle << 4) | (first >>> 28)) >>> 0,
    low: first & (LOW_PART - 1),
  };
}

/** Returns the time of an id in Unix milliseconds. */
export function timeOfV1OrV6(version: 1 | 6, guid: Guid): number {
  const { high, low } = ticksOf(version, guid);
  const rest = (high % TICKS_PER_MILLISECOND) * LOW_PART + low;
  const elapsed =
    Math.floor(high / TICKS_PER_MILLISECOND) * LOW_PART + Math.floor(rest / TICKS_PER_MILLISECOND);
  return GREGORIAN_RANGE.first + elapsed;
}

/** Each id gets a random clock sequence and node, so ids differ even if their times are equal. */
export function gregorianGenerator(version: 1 | 6, entropy: Entropy, clock: Clock): () => Guid {
  const rising = new RisingClock(GREGORIAN_RANGE);
  return () => {
    const reading = clock();
    return entropy((_a, _b, c, d) => {
      rising.advance(reading, 0);
      const ticks = ticksAt(rising.time, rising.counter);
      // The 60-bit count overflows partway through the last millisecond of the range.
      if (ticks.high >= 2 ** 32)
        throw new RangeError(`time: version ${version} has no id after this one`);
      return layOut(version, ticks, c | MULTICAST, d);
    });
  };
}

/** Returns a version 1 GUID, with random bits in place of a MAC address. Prefer `guidV7`. */
export const guidV1: () => Guid = /* @__PURE__ */ gregorianGenerator(1, systemEntropy, systemClock);

/** Returns a version 6 GUID, which is version 1 rearranged so that it sorts by time. */
export const guidV6: () => Guid = /* @__PURE__ */ gregorianGenerator(6, systemEntropy, systemClock);

function convert(value: GuidLike, from: 1 | 6, to: 1 | 6): Guid {
  const guid = toGuid(value);
  if (guid.version !== from || guid.variant !== "rfc") {
    throw outOfRange("GUID", `version ${from} of the RFC variant`, guid.toString());
  }
  return layOut(to, ticksOf(from, guid), wordC(guid), wordD(guid));
}

/**
 * Converts a version 1 GUID to version 6, keeping its time and all its other data. Throws a
 * `RangeError` for any other version.
 *
 * @example
 * v1ToV6("c232ab00-9414-11ec-b3c8-9f6bdeced846").toString();
 * // => "1ec9414c-232a-6b00-b3c8-9f6bdeced846"
 */
export function v1ToV6(guid: GuidLike): Guid {
  return convert(guid, 1, 6);
}

/** Converts a version 6 GUID to version 1. Throws a `RangeError` for any other version. */
export function v6ToV1(guid: GuidLike): Guid {
  return convert(guid, 6, 1);
}
