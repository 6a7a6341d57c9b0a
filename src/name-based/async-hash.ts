import { checkFlag } from "../errors/checks.js";
import { kindOf } from "../errors/describe.js";
import { stampBytes } from "../generators/version.js";
import type { Guid, GuidLike } from "../guid.js";
import type { Bytes } from "../helpers/byte-arrays.js";
import { checkConfig, checkDigest, messageOf, type NameBasedConfig } from "./injected-hash.js";
import type { Name, NameOptions } from "./name.js";

/** A hash function that returns a promise, such as one that calls `crypto.subtle.digest`. */
export type AsyncHash = (data: Bytes) => Promise<ArrayBuffer | Uint8Array>;

async function idOf(version: number, pending: ReturnType<AsyncHash>): Promise<Guid> {
  const digest = await pending;
  const bytes = kindOf(digest) === "ArrayBuffer" ? new Uint8Array(digest) : digest;
  return stampBytes(version, checkDigest(bytes));
}

// A hash function may return the same buffer every time, so an overlapping call could overwrite a
// digest before we read it. Calls that share a hash function therefore wait for each other. This
// map holds the last call in the queue of each function.
const lastTurns = /* @__PURE__ */ new WeakMap<AsyncHash, Promise<unknown>>();

/** Calls `derive` when all earlier calls with this hash function have finished. */
function inTurn(hash: AsyncHash, derive: () => Promise<Guid>): Promise<Guid> {
  const run = (): Promise<Guid> => {
    // If the hash function itself asks for an id, that call must not wait for this one, or neither
    // would finish. So the queue is hidden while the hash function starts.
    const queue = lastTurns.get(hash) as Promise<unknown>;
    lastTurns.delete(hash);
    try {
      return derive();
    } finally {
      lastTurns.set(hash, queue);
    }
  };
  const turn = Promise.resolve(lastTurns.get(hash)).then(run, run);
  lastTurns.set(hash, turn);
  return turn;
}

/**
 * Works like `nameBased`, for a hash function that returns a promise. The function that it returns
 * rejects its promise on bad input.
 *
 * Pass `concurrent: true` if your hash function returns new memory each time, as WebCrypto does.
 * Otherwise calls that share a hash function run one at a time, in case it reuses its output buffer,
 * and a hash that never finishes blocks every later call.
 *
 * Without `concurrent`, two unusual kinds of hash function need care. If yours reuses a buffer, no
 * other code may write to that buffer during a call. If yours calls the function that
 * `nameBasedAsync` returned, it must do so before its own first `await`, or both calls hang.
 *
 * @example
 * const hash = (data) => crypto.subtle.digest("SHA-256", data);
 * const v8 = nameBasedAsync({ version: 8, hash, concurrent: true });
 * `${await v8(NAMESPACE_DNS, "www.example.com")}`; // => "5c146b14-3c52-8afd-938a-375d0df1fbf6"
 */
export function nameBasedAsync(
  config: NameBasedConfig<AsyncHash> & { concurrent?: boolean | undefined },
): (namespace: GuidLike, name: Name, options?: NameOptions) => Promise<Guid> {
  const { version, hash } = checkConfig(config);
  const isConcurrent = checkFlag(config.concurrent, "concurrent");
  return async (namespace, name, options) => {
    const message = messageOf(namespace, name, options);
    const derive = (): Promise<Guid> => idOf(version, hash(message));
    return isConcurrent ? derive() : inTurn(hash, derive);
  };
}
