export type { ByteOrder } from "./codec/byte-order.js";
export { decodeHex, decodeHexInto } from "./codec/decode-hex.js";
export { encodeHex, encodeHexInto } from "./codec/encode-hex.js";
export type { CaseOptions, Format } from "./codec/layouts.js";
export { type FormatGuidsOptions, formatGuids } from "./codec/lists/format-guids.js";
export { type ParseGuidsOptions, parseGuids } from "./codec/lists/parse-guids.js";
export { GuidMap } from "./collections/guid-map.js";
export { GuidSet } from "./collections/guid-set.js";
export { GuidFormatError } from "./errors.js";
export { type AsyncHash, nameBasedAsync } from "./generate/async-hash.js";
export { guidV3, guidV5 } from "./generate/built-in-hash.js";
export {
  createGenerator,
  type GeneratorOptions,
  type GuidGenerator,
} from "./generate/generator.js";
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
export { guidSqlServer } from "./generate/sql-server.js";
export { timestampOf } from "./generate/timestamp.js";
export { guidV1, guidV6, v1ToV6, v6ToV1 } from "./generate/v1-v6.js";
export { guidV4 } from "./generate/v4.js";
export { guidV7 } from "./generate/v7.js";
export { guidV8 } from "./generate/v8.js";
export { Guid, type GuidFields, type GuidLike, type Variant } from "./guid.js";
export { md5 } from "./hash/md5.js";
export { sha1 } from "./hash/sha1.js";
export { fromBase64, fromBase64Url, toBase64, toBase64Url } from "./interop/base64.js";
export { fromBigInt, toBigInt } from "./interop/bigint.js";
export { toLdapFilter } from "./interop/ldap.js";
export { compareSqlServer } from "./interop/sql-server-order.js";
export { type GuidSchema, guidSchema } from "./interop/standard-schema.js";
export { fromUrn, toUrn } from "./interop/urn.js";
