import { createCipheriv, createHash } from "node:crypto";

/** Repeatable randomness: the AES-CTR key stream of a seed. */
export function seededRandom(seed) {
  const key = createHash("sha256").update(`${seed}`).digest();
  const stream = createCipheriv("aes-256-ctr", key, Buffer.alloc(16));
  let pool = Buffer.alloc(0);
  let at = 0;

  /** An integer from 0 up to, but without, `limit`. */
  function below(limit) {
    if (at === pool.length) [pool, at] = [stream.update(Buffer.alloc(6000)), 0];
    at += 6;
    return pool.readUIntLE(at - 6, 6) % limit;
  }

  return {
    below,
    oneIn: (count) => below(count) === 0,
    pick: (items) => items[below(items.length)],
    bytes: (size) => Uint8Array.from({ length: size }, () => below(256)),
  };
}
