import { readBytes } from "../bytes/byte-order.js";
import type { FromWords } from "../bytes/fields.js";
import { type Bytes, isThenable, wrongType } from "../errors/checks.js";
import { attempt, readsGlobalsSlowly } from "../host/engine.js";

/** Gives `make` 128 random bits that nothing else has had. */
export type Entropy = <T>(make: FromWords<T>) => T;

interface Crypto {
  getRandomValues(bytes: Uint8Array): Uint8Array | undefined;
}
interface Runtime {
  crypto?: Crypto;
}

/** A call into the host costs as much as dozens of ids, so one call serves a thousand. */
const POOL_WORDS = 4096;

let pool: Int32Array;
let spare: Int32Array | undefined;
let unusedWords = 0;
/** The function that filled the pool. Its bytes go when another takes its place. */
let source: unknown;
/** The `crypto` of the pool, where looking it up for each id would cost more than the id. */
let kept: Crypto | undefined;

/** Whether the last id's worth is blank, as it is after a source that fills none or too few. */
function endsBlank(words: Int32Array): boolean {
  return !words.slice(-4).some((word) => word);
}

function draw(crypto: Crypto, words: Int32Array): Int32Array {
  const bytes = new Uint8Array(words.buffer);
  const result = crypto.getRandomValues(bytes);
  // The usual shim for Jest returns new bytes, and leaves its argument blank.
  if (endsBlank(words) && result && result.length >= bytes.length)
    bytes.set(result.slice(0, bytes.length));
  if (endsBlank(words)) throw brokenSource("gave no fresh bytes: mend its mock or polyfill,");
  return words;
}

function brokenSource(cause: string): TypeError {
  return new TypeError(`crypto.getRandomValues ${cause} or use createGenerator({ random })`);
}

function refill(): void {
  const { crypto } = globalThis as Runtime;
  if (!crypto?.getRandomValues) throw brokenSource("is missing: install a polyfill");
  // The platform's own source is inherited. A wrapper, shim or mock must see each id, so it is asked
  // for one. So is a shim that inherits too, and refuses a whole pool.
  const isInherited = crypto.getRandomValues === Object.getPrototypeOf(crypto)?.getRandomValues;
  pool = (isInherited && attempt(() => drawPool(crypto))) || draw(crypto, new Int32Array(4));
  unusedWords = pool.length;
  source = crypto.getRandomValues;
  kept = isInherited && readsGlobalsSlowly() ? crypto : undefined;
}

/** Fresh memory is slow. The old is taken away first, since the source may throw or make an id. */
function drawPool(crypto: Crypto): Int32Array {
  const words = spare?.fill(0) ?? new Int32Array(POOL_WORDS);
  spare = undefined;
  unusedWords = 0;
  spare = draw(crypto, words);
  return spare;
}

export function systemEntropy<T>(make: FromWords<T>): T {
  if (unusedWords === 0 || (kept ?? (globalThis as Runtime).crypto)?.getRandomValues !== source)
    refill();
  unusedWords -= 4;
  return make(
    pool[unusedWords],
    pool[unusedWords + 1],
    pool[unusedWords + 2],
    pool[unusedWords + 3],
  );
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
