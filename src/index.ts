export type { ByteOrder } from "./bytes/byte-order.js";
export { GuidMap } from "./collections/guid-map.js";
export { GuidSet } from "./collections/guid-set.js";
export { GuidFormatError } from "./errors/format-error.js";
export { findGuids } from "./find/find-guids.js";
export type { FindGuidsOptions, FoundGuid } from "./find/finder.js";
export type { Format, GuidText } from "./formats/layouts.js";
export {
  createGenerator,
  type GeneratorOptions,
  type GuidGenerator,
} from "./generators/generator.js";
export { guidSqlServer } from "./generators/sql-server.js";
export { timestampOf } from "./generators/timestamp.js";
export { guidV1, guidV6, v1ToV6, v6ToV1 } from "./generators/v1-v6.js";
export { guidV4 } from "./generators/v4.js";
export { guidV7 } from "./generators/v7.js";
export { guidV8 } from "./generators/version.js";
export { Guid, type GuidFields, type GuidLike, type Variant } from "./guid.js";
export { md5 } from "./hash/md5.js";
export { sha1 } from "./hash/sha1.js";
export type { Bytes } from "./helpers/byte-arrays.js";
export { decodeHex, decodeHexInto } from "./hex/decode.js";
export type { CaseOptions } from "./hex/digits.js";
export { encodeHex, encodeHexInto } from "./hex/encode.js";
export { fromBase64, fromBase64Url, toBase64, toBase64Url } from "./interop/base64.js";
export { fromBigInt, toBigInt } from "./interop/bigint.js";
export { toLdapFilter } from "./interop/ldap.js";
export { compareSqlServer } from "./interop/sql-server-order.js";
export { type GuidSchema, guidSchema } from "./interop/standard-schema.js";
export { fromUrn, toUrn } from "./interop/urn.js";
export { type FormatGuidsOptions, formatGuids } from "./lists/format-guids.js";
export { type ParseGuidsOptions, parseGuids } from "./lists/parse-guids.js";
export { type AsyncHash, nameBasedAsync } from "./name-based/async-hash.js";
export { guidV3, guidV5 } from "./name-based/built-in-hash.js";
export {
  guidFromHash,
  type Hash,
  type NameBasedConfig,
  nameBased,
} from "./name-based/injected-hash.js";
export { guidFromJavaName } from "./name-based/java-name.js";
export type { Name, NameOptions } from "./name-based/name.js";
export {
  NAMESPACE_DNS,
  NAMESPACE_OID,
  NAMESPACE_URL,
  NAMESPACE_X500,
} from "./name-based/namespaces.js";
export { guidSequence } from "./name-based/sequence.js";
