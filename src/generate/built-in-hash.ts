import { words } from "../codec/words.js";
import type { Guid, GuidLike } from "../guid.js";
import { type BlockHash, blocks, digest } from "../hash/blocks.js";
import { MD5 } from "../hash/md5.js";
import { SHA1 } from "../hash/sha1.js";
import { deriveGuid, type HashStep, type Name, type NameOptions } from "./name-based.js";

/** Our own hashes stream the name, so they need no message array. */
function streaming(hash: BlockHash): HashStep {
  return (name, encoding) => {
    digest(hash, words, name, encoding);
    for (let index = 0; index < 4; index++) words[index] = blocks.getInt32(4 * index);
  };
}

const MD5_STEP = /* @__PURE__ */ streaming(MD5);
const SHA1_STEP = /* @__PURE__ */ streaming(SHA1);

/**
 * The version 3 (MD5) id of a name. Prefer `guidV5`, unless another system needs this one.
 *
 * @example
 * guidV3(NAMESPACE_DNS, "www.example.com").toString(); // => "5df41881-3aed-3515-88a7-2f4a814cf09e"
 */
export function guidV3(namespace: GuidLike, name: Name, options?: NameOptions): Guid {
  return deriveGuid(3, MD5_STEP, namespace, name, options);
}

/**
 * The version 5 (SHA-1) id of a name. Any GUID can be the namespace.
 *
 * @example
 * guidV5(NAMESPACE_DNS, "www.example.com").toString(); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
 */
export function guidV5(namespace: GuidLike, name: Name, options?: NameOptions): Guid {
  return deriveGuid(5, SHA1_STEP, namespace, name, options);
}
