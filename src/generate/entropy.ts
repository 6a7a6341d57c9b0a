import { type Bytes, isBytes, isThenable, refuse } from "../checks.js";
import { readBytes } from "../codec/byte-order.js";
import { words } from "../codec/words.js";

/** Fills `words` with 128 random bits that nothing else has had. */
export type Entropy = () => void;

interface Host {
  crypto?: { getRandomValues?(bytes: Uint8Array): unknown };
}

// A call into the host costs as much as dozens of ids, so one call serves a thousand.
const POOL_WORDS = 4096;
const pool = /* @__PURE__ */ new Int32Array(POOL_WORDS);
const cursor = { unused: 0 };

const CURE = "use createGenerator({ random })";

/** Whether each id's worth of `drawn` is neither blank nor what the pool held before. */
function isFresh(drawn: Int32Array): boolean {
  for (let at = 0; at < POOL_WORDS; at += 4) {
    const isBlank = (drawn[at] | drawn[at + 1] | drawn[at + 2] | drawn[at + 3]) === 0;
    const isStale =
      drawn[at] === pool[at] &&
      drawn[at + 1] === pool[at + 1] &&
      drawn[at + 2] === pool[at + 2] &&
      drawn[at + 3] === pool[at + 3];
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
  // The source never sees the pool, since it may throw half way, or make an id itself.
  const bytes = new Uint8Array(pool.byteLength);
  const drawn = new Int32Array(bytes.buffer);
  const result = crypto.getRandomValues(bytes);
  // The usual shim for Jest returns new bytes, and leaves its argument blank.
  if (result !== bytes && isBytes(result) && !isFresh(drawn)) {
    bytes.set(result.subarray(0, bytes.length));
  }
  if (!isFresh(drawn)) {
    throw new TypeError(
      `crypto.getRandomValues gave no fresh bytes: mend its mock or polyfill, or ${CURE}`,
    );
  }
  pool.set(drawn);
  cursor.unused = POOL_WORDS;
}

export function pooledEntropy(): void {
  if (cursor.unused === 0) refill();
  cursor.unused -= 4;
  const at = cursor.unused;
  words[0] = pool[at];
  words[1] = pool[at + 1];
  words[2] = pool[at + 2];
  words[3] = pool[at + 3];
}

/** Asks `random` anew for each id, so that a VM snapshot holds no bytes to repeat. */
export function injectedEntropy(random: (bytes: Bytes) => unknown): Entropy {
  return () => {
    const bytes = new Uint8Array(16);
    const result = random(bytes);
    // A source that returns its randomness, or is asynchronous, would give one id for ever.
    const isUnfilled =
      result !== undefined && result !== bytes && bytes.every((byte) => byte === 0);
    if (isUnfilled || isThenable(result)) {
      refuse("the result of random", "nothing (fill the bytes)", result);
    }
    readBytes(bytes, 0, "rfc");
  };
}
