import { readBytes, writeBytes } from "../bytes/byte-order.js";
import {
  checkBytes,
  checkFunction,
  checkOptions,
  isThenable,
  outOfRange,
  wrongNumber,
  wrongType,
} from "../errors/checks.js";
import { stampBytes } from "../generators/version.js";
import { type Guid, type GuidLike, guidOf } from "../guid.js";
import type { Bytes } from "../helpers/byte-arrays.js";
import { checkName, encodeName, GuidAsName, type Name, type NameOptions } from "./name.js";
import { toNamespace } from "./to-namespace.js";

/**
 * A synchronous hash function, which returns a digest of at least 16 bytes. It may keep or change its
 * input, reuse its output buffer, and call guidkit.
 */
export type Hash = (data: Uint8Array) => Uint8Array;

/** A hash function, and the UUID version for it: 3 for MD5, 5 for SHA-1, or 8 for any other. */
export interface NameBasedConfig<H = Hash> {
  version: 3 | 5 | 8;
  hash: H;
}

export function checkConfig<H>(config: NameBasedConfig<H>): NameBasedConfig<H> {
  const { version, hash } = checkOptions(config) ?? {};
  if (version !== 3 && version !== 5 && version !== 8) {
    throw wrongNumber("version", "3, 5 or 8", version);
  }
  checkFunction(hash, "hash");
  return { version, hash };
}

/** Checks the arguments of one call, and returns the bytes to hash. */
export function messageOf(
  namespace: GuidLike,
  name: Name,
  options: NameOptions | undefined,
): Bytes {
  const message = encodeName(name, checkName(name, options, GuidAsName.AfterNamespace), 16);
  // The namespace is hashed in RFC order, not in the order of toBytes() (RFC 9562, 5.5).
  writeBytes(toNamespace(namespace, name), message, 0, "rfc");
  return message;
}

/** Checks that a hash function returned at least the 16 bytes that an id needs. */
export function checkDigest(digest: unknown, adviceForPromise = "use nameBasedAsync"): Uint8Array {
  if (isThenable(digest))
    throw wrongType("the digest", `bytes, not a promise (${adviceForPromise})`, digest);
  checkBytes(digest, "the digest");
  if (digest.length < 16) throw outOfRange("the digest's length", "at least 16", digest.length);
  return digest;
}

/**
 * Returns a function that works like `guidV5`, but uses your own hash function.
 *
 * @example
 * const v5 = nameBased({ version: 5, hash: sha1 });
 * v5(NAMESPACE_DNS, "www.example.com").toString(); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
 */
export function nameBased(
  config: NameBasedConfig,
): (namespace: GuidLike, name: Name, options?: NameOptions) => Guid {
  const { version, hash } = checkConfig(config);
  return (namespace, name, options) => {
    const digest = hash(messageOf(namespace, name, options));
    return stampBytes(version, checkDigest(digest));
  };
}

/**
 * Returns the same GUID as C#'s `new Guid(hash(bytes)[..16])`. That code does not set the version
 * bits, so the result is usually not a valid RFC UUID. Use `guidV5` for new ids.
 *
 * @example
 * guidFromHash(md5, "test").toString(); // => "cd6b8f09-2146-73d3-cade-4e832627b4f6"
 */
export function guidFromHash(hash: Hash, name: Name, options?: NameOptions): Guid {
  checkFunction(hash, "hash");
  const message = encodeName(name, checkName(name, options, GuidAsName.Alone), 0);
  // `nameBasedAsync` would give another id, because it adds a namespace and sets the version bits.
  const advice = "await the digest yourself, and use Guid.read(new Uint8Array(digest), 0)";
  return readBytes(checkDigest(hash(message), advice), 0, "windows", guidOf);
}
