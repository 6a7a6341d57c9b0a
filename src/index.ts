export type { ByteOrder } from "./codec/byte-order.js";
export type { CaseOptions, Format } from "./codec/layouts.js";
export { GuidFormatError } from "./errors.js";
export { type AsyncHash, nameBasedAsync } from "./generate/async-hash.js";
export { guidV3, guidV5 } from "./generate/built-in-hash.js";
export {
  guidFromHash,
  type Hash,
  type NameBasedConfig,
  nameBased,
} from "./generate/injected-hash.js";
export { guidFromJavaName } from "./generate/java-name.js";
export type { Name, NameOptions } from "./generate/name-based.js";
export {
  NAMESPACE_DNS,
  NAMESPACE_OID,
  NAMESPACE_URL,
  NAMESPACE_X500,
} from "./generate/namespaces.js";
export { guidSequence } from "./generate/sequence.js";
export { Guid, type GuidFields, type GuidLike, type Variant } from "./guid.js";
export { md5 } from "./hash/md5.js";
export { sha1 } from "./hash/sha1.js";
