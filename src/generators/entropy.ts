import { readBytes } from "../ground/byte-order.js";
import { type Bytes, isBytes, isThenable, wrongType } from "../ground/checks.js";
import { type Guid, guidOf } from "../guid.js";

/** Gives 128 random bits that nothing else has had. */
export type Entropy = () => Guid;

interface Host {
  crypto?: { getRandomValues?(bytes: Uint8Array): unknown };
}

const CURE = "use createGenerator({ random })";

// A call into the host costs as much as dozens of ids, so one call serves a thousand.
const POOL_WORDS = 4096;
const pool = /* @__PURE__ */ new Int32Array(POOL_WORDS);
let unusedWords = 0;

/** Whether each id's worth of `drawn` is neither blank nor what was drawn `before`. */
function isFresh(drawn: Int32Array, before: Int32Array): boolean {
  for (let at = 0; at < drawn.length; at += 4) {
    const isBlank =
      drawn[at] === 0 && drawn[at + 1] === 0 && drawn[at + 2] === 0 && drawn[at + 3] === 0;
    const isStale =
      drawn[at] === before[at] &&
      drawn[at + 1] === before[at + 1] &&
      drawn[at + 2] === before[at + 2] &&
      drawn[at + 3] === before[at + 3];
    if (isBlank || isStale) return false;
  }
  return true;
}

/** Draws into new memory, since the source may throw half way, or make an id itself. */
function draw(before: Int32Array): Int32Array {
  // Looked up each time, so that a polyfill may come after the import.
  const { crypto } = globalThis as Host;
  if (typeof crypto?.getRandomValues !== "function") {
    throw new TypeError(`crypto.getRandomValues is missing: install a polyfill or ${CURE}`);
  }
  const drawn = new Int32Array(POOL_WORDS);
  const bytes = new Uint8Array(drawn.buffer);
  const result = crypto.getRandomValues(bytes);
  if (isFresh(drawn, before)) return drawn;
  // The usual shim for Jest returns new bytes, and leaves its argument blank.
  if (isBytes(result)) bytes.set(result.subarray(0, bytes.length));
  if (isFresh(drawn, before)) return drawn;
  throw new TypeError(
    `crypto.getRandomValues gave no fresh bytes: mend its mock or polyfill, or ${CURE}`,
  );
}

export function pooledEntropy(): Guid {
  const words = pool;
  if (unusedWords === 0) {
    words.set(draw(words));
    unusedWords = POOL_WORDS;
  }
  unusedWords -= 4;
  const at = unusedWords;
  return guidOf(words[at], words[at + 1], words[at + 2], words[at + 3]);
}

/** Asks `random` anew for each id, so that a VM snapshot holds no bytes to repeat. */
export function injectedEntropy(random: (bytes: Bytes) => unknown): Entropy {
  return () => {
    const bytes = new Uint8Array(16);
    const result = random(bytes);
    // A source that returns its randomness, or is asynchronous, would give one id for ever.
    const returnedOther = result !== undefined && result !== bytes;
    if (isThenable(result) || (returnedOther && bytes.every((byte) => byte === 0))) {
      throw wrongType("the result of random", "nothing (fill the bytes)", result);
    }
    return readBytes(bytes, 0, "rfc", guidOf);
  };
}
