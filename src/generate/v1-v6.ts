import { refuse } from "../checks.js";
import { words } from "../codec/words.js";
import { type Guid, type GuidLike, loadGuid, toGuid } from "../guid.js";
import { type Clock, RisingClock, systemClock } from "./clock.js";
import { type Entropy, pooledEntropy } from "./entropy.js";
import { GREGORIAN_RANGE, readTicks, writeTicks, writeTime } from "./gregorian.js";
import { stamp } from "./stamp.js";

// No network card has this bit, so the node cannot be taken for a MAC address (RFC 9562, 6.10).
const MULTICAST = 0x0100;

/** Each id has a fresh clock sequence and node, so ids differ also where their times repeat. */
export function gregorianGenerator(version: 1 | 6, entropy: Entropy, clock: Clock): () => Guid {
  const rising = new RisingClock(GREGORIAN_RANGE);
  return () => {
    const reading = clock();
    entropy();
    rising.advance(reading, 0);
    writeTime(version, rising.time, rising.counter);
    words[2] |= MULTICAST;
    return stamp(version);
  };
}

/** A version 1 id, with a random node in place of a MAC address. Prefer `guidV7`. */
export const guidV1: () => Guid = /* @__PURE__ */ gregorianGenerator(1, pooledEntropy, systemClock);

/** A version 6 id: version 1, laid out so that each is greater than the one before. */
export const guidV6: () => Guid = /* @__PURE__ */ gregorianGenerator(6, pooledEntropy, systemClock);

function convert(value: GuidLike, from: 1 | 6, to: 1 | 6): Guid {
  const guid = toGuid(value);
  if (guid.version !== from || guid.variant !== "rfc") {
    refuse("GUID", `version ${from} of the RFC variant`, guid.toString(), "string");
  }
  loadGuid(guid);
  writeTicks(to, ...readTicks(from));
  return stamp(to);
}

/**
 * The version 6 id with the time, clock sequence and node of a version 1 id.
 *
 * @example
 * v1ToV6("c232ab00-9414-11ec-b3c8-9f6bdeced846").toString();
 * // => "1ec9414c-232a-6b00-b3c8-9f6bdeced846"
 */
export function v1ToV6(guid: GuidLike): Guid {
  return convert(guid, 1, 6);
}

/** The reverse of `v1ToV6`. */
export function v6ToV1(guid: GuidLike): Guid {
  return convert(guid, 6, 1);
}
