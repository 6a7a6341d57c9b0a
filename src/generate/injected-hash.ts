import {
  type Bytes,
  checkBytes,
  checkFunction,
  checkOptions,
  isThenable,
  refuse,
} from "../checks.js";
import { type ByteOrder, readBytes, writeBytes } from "../codec/byte-order.js";
import { type Guid, type GuidLike, guidFromWords } from "../guid.js";
import { type Encoding, encodeRange, MAX_BYTES_PER_UNIT } from "../text-encoding.js";
import { checkName, deriveGuid, type HashStep, type Name, type NameOptions } from "./name-based.js";

/** A synchronous hash, in the shape of @noble/hashes' functions. */
export type Hash = (data: Uint8Array) => Uint8Array;

/** The version to stamp, and the hash: MD5 for 3, SHA-1 for 5, any other for 8. */
export interface NameBasedConfig<H = Hash> {
  version: 3 | 5 | 8;
  hash: H;
}

export function checkConfig<H>(config: NameBasedConfig<H>): NameBasedConfig<H> {
  const { version, hash } = checkOptions(config) ?? {};
  if (version !== 3 && version !== 5 && version !== 8) {
    refuse("version", "3, 5 or 8", version, "number");
  }
  checkFunction(hash, "hash");
  return { version, hash };
}

/** A new array of the exact size, since a hash may keep it, change it or read its `buffer`. */
export function encodeName(name: Name, encoding: Encoding, offset: number): Bytes {
  const unitSize = typeof name === "string" ? MAX_BYTES_PER_UNIT : 1;
  const room = new Uint8Array(offset + unitSize * name.length);
  const size = encodeRange(name, 0, name.length, encoding, room, offset);
  return size === room.length ? room : room.slice(0, size);
}

/** The namespace that `words` holds, and then the name. */
export function messageOf(name: Name, encoding: Encoding): Bytes {
  const message = encodeName(name, encoding, 16);
  writeBytes(message, 0, "rfc");
  return message;
}

/** Fills `words` from the start of what a hash returned. */
export function readDigest(digest: unknown, order: ByteOrder): void {
  if (isThenable(digest)) refuse("the digest", "bytes, not a promise (use nameBasedAsync)", digest);
  checkBytes(digest, "the digest");
  if (digest.length < 16) refuse("the digest's length", "at least 16", digest.length, "number");
  readBytes(digest, 0, order);
}

/**
 * Makes a function like `guidV5` over a hash of your own.
 *
 * @example
 * const v5 = nameBased({ version: 5, hash: sha1 });
 * v5(NAMESPACE_DNS, "www.example.com").toString(); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
 */
export function nameBased(
  config: NameBasedConfig,
): (namespace: GuidLike, name: Name, options?: NameOptions) => Guid {
  const { version, hash } = checkConfig(config);
  const hashStep: HashStep = (name, encoding) => readDigest(hash(messageOf(name, encoding)), "rfc");
  return (namespace, name, options) => deriveGuid(version, hashStep, namespace, name, options);
}

/**
 * C#'s `new Guid(hash(bytes)[..16])`. The result has no version bits, so it is no RFC UUID.
 *
 * @example
 * guidFromHash(md5, "test").toString(); // => "cd6b8f09-2146-73d3-cade-4e832627b4f6"
 */
export function guidFromHash(hash: Hash, name: Name, options?: NameOptions): Guid {
  checkFunction(hash, "hash");
  readDigest(hash(encodeName(name, checkName(name, options), 0)), "windows");
  return guidFromWords();
}
