import { readBytes } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { isThenable, wrongType } from "../errors/checks.js";
import { attempt } from "../helpers/attempt.js";
import type { Bytes } from "../helpers/byte-arrays.js";
import { type Crypto, runtimeCrypto } from "../runtime/crypto.js";
import { isChromium } from "../runtime/engine.js";

/** Calls `make` with 128 random bits that have not been used before. */
export type Entropy = <T>(make: FromWords<T>) => T;

/** One call of `getRandomValues` costs as much as dozens of ids, so each call fetches 1,024 ids. */
const POOL_WORDS = 4096;

/**
 * A start-up snapshot copies the pool, so that every launch would make the same ids. Each of the
 * first ids therefore fetches only its own bytes, and leaves none behind.
 */
let idsBeforePool = 1024;
let pool: Int32Array;
let spare: Int32Array | undefined;
let unusedWords = 0;
/**
 * The function that filled the pool. If it is replaced, for example by a mock, the pool is dropped.
 */
let source: unknown;
/**
 * The `crypto` object, kept only in Chromium, where looking it up costs more than making an id. If
 * the whole object is replaced there, the rest of the pool is still used.
 */
let kept: Crypto | undefined;

/** Whether the last 16 bytes are zero, which shows that the source filled too few bytes or none. */
function endsBlank(words: Int32Array): boolean {
  return !words.slice(-4).some((word) => word);
}

function draw(crypto: Crypto, words: Int32Array): Int32Array {
  const bytes = new Uint8Array(words.buffer);
  const result = crypto.getRandomValues(bytes);
  // The usual shim for Jest returns new bytes, and leaves its argument blank.
  if (endsBlank(words) && result && result.length >= bytes.length)
    bytes.set(bytes.map((_, at) => result[at]));
  if (endsBlank(words)) throw brokenSource("gave no random bytes: fix its mock or polyfill,");
  return words;
}

function brokenSource(cause: string): TypeError {
  return new TypeError(`crypto.getRandomValues ${cause} or use createGenerator({ random })`);
}

function refill(): void {
  const crypto = runtimeCrypto();
  if (!crypto?.getRandomValues) throw brokenSource("is missing: install a polyfill");
  // The runtime's own function is inherited from a prototype, and only that one fills a whole pool.
  // A wrapper, polyfill or mock must see a call for each id, so it is asked for 16 bytes. The same
  // happens if an inherited function fails to fill the pool.
  const isInherited = crypto.getRandomValues === Object.getPrototypeOf(crypto)?.getRandomValues;
  const mayPool = isInherited && --idsBeforePool < 0;
  pool = (mayPool && attempt(() => drawPool(crypto))) || draw(crypto, new Int32Array(4));
  unusedWords = pool.length;
  source = crypto.getRandomValues;
  kept = isInherited && isChromium() ? crypto : undefined;
}

/**
 * Refills the previous pool, because allocating a new one is slow. The pool is marked as
 * unavailable first, since the source may throw, or may itself make an id.
 */
function drawPool(crypto: Crypto): Int32Array {
  const words = spare?.fill(0) ?? new Int32Array(POOL_WORDS);
  spare = undefined;
  unusedWords = 0;
  spare = draw(crypto, words);
  return spare;
}

export function systemEntropy<T>(make: FromWords<T>): T {
  if (unusedWords === 0 || (kept ?? runtimeCrypto())?.getRandomValues !== source) refill();
  unusedWords -= 4;
  return make(
    pool[unusedWords],
    pool[unusedWords + 1],
    pool[unusedWords + 2],
    pool[unusedWords + 3],
  );
}

/** Calls `random` for each id, so that a VM snapshot holds no random bytes that could repeat. */
export function injectedEntropy(random: (bytes: Bytes) => unknown): Entropy {
  return (make) => {
    const bytes = new Uint8Array(16);
    const result = random(bytes);
    // A source that is asynchronous, or that returns random bytes instead of filling its argument,
    // would produce the same id every time.
    const returnedOther = result !== undefined && result !== bytes;
    if (isThenable(result) || (returnedOther && bytes.every((byte) => byte === 0))) {
      throw wrongType("the result of random", "nothing (fill its argument)", result);
    }
    return readBytes(bytes, 0, "rfc", make);
  };
}
