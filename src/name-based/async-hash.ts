import type { Bytes } from "../errors/checks.js";
import { kindOf } from "../errors/describe.js";
import { stampBytes } from "../generators/version.js";
import type { Guid, GuidLike } from "../guid.js";
import { checkConfig, checkDigest, messageOf, type NameBasedConfig } from "./injected-hash.js";
import type { Name, NameOptions } from "./name.js";

/** A hash function that returns a promise, such as one that calls `crypto.subtle.digest`. */
export type AsyncHash = (data: Bytes) => Promise<ArrayBuffer | Uint8Array>;

// A hash function may return the same buffer every time, so an overlapping call could overwrite a
// digest before we read it. Calls that share a hash function therefore wait for each other. This
// map holds the last call in the queue of each function.
const lastTurns = /* @__PURE__ */ new WeakMap<AsyncHash, Promise<unknown>>();

async function finish(version: number, hash: AsyncHash, message: Bytes): Promise<Guid> {
  // If the hash function itself asks for an id, that call must not wait for this one, or neither
  // would finish. So the queue is hidden while the hash function starts.
  const queue = lastTurns.get(hash) as Promise<unknown>;
  lastTurns.delete(hash);
  let pending: ReturnType<AsyncHash>;
  try {
    pending = hash(message);
  } finally {
    lastTurns.set(hash, queue);
  }
  const digest = await pending;
  const bytes = kindOf(digest) === "ArrayBuffer" ? new Uint8Array(digest) : digest;
  return stampBytes(version, checkDigest(bytes));
}

/**
 * Works like `nameBased`, for a hash function that returns a promise. The function that it returns
 * rejects its promise on bad input.
 *
 * Calls that share a hash function run one at a time, in case that function reuses its output
 * buffer.
 *
 * @example
 * const v8 = nameBasedAsync({ version: 8, hash: (data) => crypto.subtle.digest("SHA-256", data) });
 * `${await v8(NAMESPACE_DNS, "www.example.com")}`; // => "5c146b14-3c52-8afd-938a-375d0df1fbf6"
 */
export function nameBasedAsync(
  config: NameBasedConfig<AsyncHash>,
): (namespace: GuidLike, name: Name, options?: NameOptions) => Promise<Guid> {
  const { version, hash } = checkConfig(config);
  return async (namespace, name, options) => {
    const message = messageOf(namespace, name, options);
    const run = (): Promise<Guid> => finish(version, hash, message);
    const turn = Promise.resolve(lastTurns.get(hash)).then(run, run);
    lastTurns.set(hash, turn);
    return turn;
  };
}
