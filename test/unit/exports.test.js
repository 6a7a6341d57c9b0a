import * as guidkit from "guidkit";
import * as text from "guidkit/text";
import { expect, test } from "vitest";

// A released name stays for good, so these lists only grow, and only on purpose.
const EXPORTS = `
  Guid GuidFormatError GuidMap GuidSet NAMESPACE_DNS NAMESPACE_OID NAMESPACE_URL NAMESPACE_X500
  compareSqlServer createGenerator decodeHex decodeHexInto encodeHex encodeHexInto
  findGuids formatGuids fromBase64 fromBase64Url fromBigInt fromUrn guidFromHash guidFromJavaName guidSchema guidSequence
  guidSqlServer guidV1 guidV3 guidV4 guidV5 guidV6 guidV7 guidV8 md5 nameBased nameBasedAsync
  parseGuids sha1 timestampOf toBase64 toBase64Url toBigInt toLdapFilter toUrn v1ToV6 v6ToV1`;
const TEXT_EXPORTS = `
  EMPTY GuidFormatError NAMESPACE_DNS NAMESPACE_OID NAMESPACE_URL NAMESPACE_X500 format fromBytes
  guidSqlServer guidV3 guidV4 guidV5 guidV7 isDashed isValid parse toBytes tryParse`;
const STATICS = `
  BYTE_LENGTH EMPTY MAX compare from fromBytes fromFields isValid length name parse parseExact
  parseUtf8 prototype read tryFrom tryParse tryParseExact`;
const METHODS = `
  constructor equals formatInto hashCode isEmpty toBytes toFields toJSON toPostgres toSqlString toString variant version
  write`;

test.each([
  ["the exports", Object.keys(guidkit), EXPORTS],
  ["the exports of guidkit/text", Object.keys(text), TEXT_EXPORTS],
  ["Guid's statics", Object.getOwnPropertyNames(guidkit.Guid), STATICS],
  ["Guid's methods", Object.getOwnPropertyNames(guidkit.Guid.prototype), METHODS],
])("%s are pinned", (_, names, pinned) => {
  expect(names.sort()).toEqual(pinned.trim().split(/\s+/));
});
