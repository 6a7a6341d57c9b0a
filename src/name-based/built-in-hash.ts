import { type FromWords, wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import type { Encoding } from "../encodings/text-to-bytes.js";
import { stamp } from "../generators/version.js";
import { type Guid, type GuidLike, guidOf } from "../guid.js";
import { type BlockHash, hashAfterWords } from "../hash/blocks.js";
import { MD5 } from "../hash/md5.js";
import { SHA1 } from "../hash/sha1.js";
import { checkName, GuidAsName, type Name, type NameOptions } from "./name.js";
import { toNamespace } from "./to-namespace.js";

/** Hashes a namespace in RFC order and then a name, and keeps 128 bits (RFC 9562, section 5.5). */
// biome-ignore format: the four words read best as one row
function hashName(
  hash: BlockHash, namespace: Guid, name: Name, encoding: Encoding, make: FromWords<Guid>,
): Guid {
  const a = wordA(namespace), b = wordB(namespace), c = wordC(namespace), d = wordD(namespace);
  return hashAfterWords(hash, a, b, c, d, name, encoding, make);
}

const v3Of: FromWords<Guid> = (a, b, c, d) => stamp(3, a, b, c, d, guidOf);
const v5Of: FromWords<Guid> = (a, b, c, d) => stamp(5, a, b, c, d, guidOf);

/**
 * Returns the version 3 (MD5) GUID of a name. Prefer `guidV5` unless you must match another system.
 *
 * The namespace comes first here, but second in the `uuid` package. If the name is itself a GUID,
 * swapping the two gives a wrong id and no error.
 *
 * @example
 * guidV3(NAMESPACE_DNS, "www.example.com").toString(); // => "5df41881-3aed-3515-88a7-2f4a814cf09e"
 */
export function guidV3(namespace: GuidLike, name: Name, options?: NameOptions): Guid {
  const encoding = checkName(name, options, GuidAsName.AfterNamespace);
  return hashName(MD5, toNamespace(namespace, name), name, encoding, v3Of);
}

/**
 * Returns the version 5 (SHA-1) GUID of a name. The same namespace and name always give the same
 * GUID, and any GUID can be the namespace.
 *
 * The namespace comes first here, but second in the `uuid` package. If the name is itself a GUID,
 * swapping the two gives a wrong id and no error.
 *
 * @example
 * guidV5(NAMESPACE_DNS, "www.example.com").toString(); // => "2ed6657d-e927-568b-95e1-2665a8aea6a2"
 */
export function guidV5(namespace: GuidLike, name: Name, options?: NameOptions): Guid {
  const encoding = checkName(name, options, GuidAsName.AfterNamespace);
  return hashName(SHA1, toNamespace(namespace, name), name, encoding, v5Of);
}
