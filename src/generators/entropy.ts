import { readBytes } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { type Bytes, isThenable, wrongType } from "../errors/checks.js";
import { attempt, isEngine } from "../host/engine.js";

/** Gives `make` 128 random bits that nothing else has had. */
export type Entropy = <T>(make: FromWords<T>) => T;

interface Crypto {
  getRandomValues(bytes: Uint8Array): Uint8Array | undefined;
}
interface Host {
  crypto?: Crypto;
}

const CURE = "use createGenerator({ random })";

/** A call into the host costs as much as dozens of ids, so one call serves a thousand. */
const POOL_SIZE = 16_384;

let pool: Int32Array;
let unusedWords = 0;
/** The function that filled the pool. Its bytes go when another takes its place. */
let source: unknown;
/** In Chromium, reading the global takes longer than making an id, so a pool keeps its `crypto`. */
let kept: Crypto | undefined;

function hasBlankId(words: Int32Array): boolean {
  for (let at = 0; at < words.length; at += 4) {
    if ((words[at] | words[at + 1] | words[at + 2] | words[at + 3]) === 0) return true;
  }
  return false;
}

/** It draws into new memory, since the source may throw half way, or make an id itself. */
function draw(crypto: Crypto, size: number): Int32Array {
  const bytes = new Uint8Array(size);
  const words = new Int32Array(bytes.buffer);
  const result = crypto.getRandomValues(bytes);
  if (!hasBlankId(words)) return words;
  // The usual shim for Jest returns new bytes, and leaves its argument blank.
  if (result && result.length >= size) bytes.set(result.slice(0, size));
  if (!hasBlankId(words)) return words;
  throw new TypeError(
    `crypto.getRandomValues gave no fresh bytes: mend its mock or polyfill, or ${CURE}`,
  );
}

function refill(): void {
  const { crypto } = globalThis as Host;
  if (typeof crypto?.getRandomValues !== "function") {
    throw new TypeError(`crypto.getRandomValues is missing: install a polyfill or ${CURE}`);
  }
  // The platform's own source is inherited. A wrapper, shim or mock must see each id, so it is asked
  // for one. So is a shim that inherits too, and refuses a whole pool.
  const isInherited = crypto.getRandomValues === Object.getPrototypeOf(crypto)?.getRandomValues;
  pool = (isInherited && attempt(() => draw(crypto, POOL_SIZE))) || draw(crypto, 16);
  unusedWords = pool.length;
  source = crypto.getRandomValues;
  kept = isInherited && isEngine(/Chrome/) ? crypto : undefined;
}

export function systemEntropy<T>(make: FromWords<T>): T {
  if (unusedWords === 0 || (kept ?? (globalThis as Host).crypto)?.getRandomValues !== source)
    refill();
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
