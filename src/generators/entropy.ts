import { readBytes } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { type Bytes, isBytes, isThenable, wrongType } from "../errors/checks.js";
import { Scratch } from "../host/scratch.js";

/** Gives `make` 128 random bits that nothing else has had. */
export type Entropy = <T>(make: FromWords<T>) => T;

interface Host {
  crypto?: { getRandomValues?(bytes: Uint8Array): unknown };
}

const CURE = "use createGenerator({ random })";

// A call into the host costs as much as dozens of ids, so one call serves a thousand.
const POOL_WORDS = 4096;
const pool = /* @__PURE__ */ new Int32Array(POOL_WORDS);
let unusedWords = 0;

// The source never sees the pool, since it may throw half way, or make an id itself.
const draws = /* @__PURE__ */ new Scratch(() => new Int32Array(POOL_WORDS));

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

function refill(): void {
  // Looked up each time, so that a polyfill may come after the import.
  const { crypto } = globalThis as Host;
  if (typeof crypto?.getRandomValues !== "function") {
    throw new TypeError(`crypto.getRandomValues is missing: install a polyfill or ${CURE}`);
  }
  const drawn = draws.borrow().fill(0);
  const bytes = new Uint8Array(drawn.buffer);
  const result = crypto.getRandomValues(bytes);
  if (!isFresh(drawn, pool)) {
    // The usual shim for Jest returns new bytes, and leaves its argument blank.
    if (isBytes(result)) bytes.set(result.subarray(0, bytes.length));
    if (!isFresh(drawn, pool)) {
      const cause = "crypto.getRandomValues gave no fresh bytes";
      throw new TypeError(`${cause}: mend its mock or polyfill, or ${CURE}`);
    }
  }
  pool.set(drawn);
  unusedWords = POOL_WORDS;
  draws.giveBack(drawn);
}

export function pooledEntropy<T>(make: FromWords<T>): T {
  if (unusedWords === 0) refill();
  unusedWords -= 4;
  const words = pool;
  const at = unusedWords;
  return make(words[at], words[at + 1], words[at + 2], words[at + 3]);
}

/** Asks `random` anew for each id, so that a VM snapshot holds no bytes to repeat. */
export function injectedEntropy(random: (bytes: Bytes) => unknown): Entropy {
  return (make) => {
    const bytes = new Uint8Array(16);
    const result = random(bytes);
    // A source that returns its randomness, or is asynchronous, would give one id for ever.
    const returnedOther = result !== undefined && result !== bytes;
    if (isThenable(result) || (returnedOther && bytes.every((byte) => byte === 0))) {
      throw wrongType("the result of random", "nothing (fill the bytes)", result);
    }
    return readBytes(bytes, 0, "rfc", make);
  };
}
