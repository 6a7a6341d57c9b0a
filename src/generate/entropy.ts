import { type Bytes, isThenable, refuse } from "../checks.js";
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

function refill(): void {
  // Looked up each time, so that a polyfill may come after the import.
  const { crypto } = globalThis as Host;
  if (typeof crypto?.getRandomValues !== "function") {
    throw new TypeError(
      "crypto.getRandomValues is missing: install a polyfill or use createGenerator({ random })",
    );
  }
  crypto.getRandomValues(new Uint8Array(pool.buffer));
  // Only now: after a source that throws half way, the pool must still count as empty.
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
