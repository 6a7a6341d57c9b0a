import fc from "fast-check";
import {
  compareSqlServer,
  fromBase64,
  fromBase64Url,
  fromBigInt,
  fromUrn,
  Guid,
  GuidFormatError,
  toBase64,
  toBase64Url,
  toBigInt,
  toLdapFilter,
  toUrn,
} from "guidkit";
import { expect, test } from "vitest";
import { errorOf, expectError } from "../../support/assertions.js";
import { SAMPLE, SQL_SERVER_RANKS } from "../../support/known-values.js";
import { formatHex, hexOf, swapHex } from "../../support/reference.js";

const BASE64 = "1wfM9xV8fUSHbcAbDlqeOA==";
const SHORT = "00amyWGct0y_ze4lIsj2Mw";

test("an ImmutableID (easy365manager.com) and a ShortGuid (CSharpVitamins.ShortGuid)", () => {
  expect(`${fromBase64(BASE64)}`).toBe("f7cc07d7-7c15-447d-876d-c01b0e5a9e38");
  expect(`${fromBase64Url(SHORT)}`).toBe("c9a646d3-9c61-4cb7-bfcd-ee2522c8f633");
});

test("each notation agrees with Buffer or BigInt, both ways", () => {
  const property = fc.property(
    fc.uint8Array({ minLength: 16, maxLength: 16 }).map(hexOf),
    (hex) => {
      const guid = Guid.parse(hex);
      for (const [order, bytes] of [
        [undefined, swapHex(hex)],
        ["rfc", hex],
      ]) {
        const [padded, short] = ["base64", "base64url"].map((encoding) =>
          Buffer.from(bytes, "hex").toString(encoding),
        );
        expect([toBase64(hex, order), toBase64Url(guid, order)]).toEqual([padded, short]);
        expect([fromBase64(padded, order), fromBase64Url(short, order)]).toEqual([guid, guid]);
      }
      expect(toUrn(hex)).toBe(`urn:uuid:${formatHex(hex, "D")}`);
      expect(fromUrn(toUrn(guid).toUpperCase())).toEqual(guid);
      expect(toBigInt(hex)).toBe(BigInt(`0x${hex}`));
      expect(fromBigInt(toBigInt(guid))).toEqual(guid);
      expect(toLdapFilter(hex)).toBe(`\\${swapHex(hex).match(/../g).join("\\")}`);
    },
  );
  fc.assert(property, {
    seed: 1,
    examples: [["0".repeat(32)], ["f".repeat(32)], ["2a28295c".repeat(4)]],
  });
});

test.each([
  [
    fromBase64,
    SHORT,
    11,
    'expected a base64 character at index 11, found "_" (U+005F); it has the length of base64url',
  ],
  [fromBase64, BASE64.slice(0, 23), 23, 'expected "=" at index 23, found the end'],
  [
    fromBase64,
    `${BASE64}\n`,
    24,
    String.raw`expected the end at index 24, found "\u000A" (U+000A)`,
  ],
  [fromBase64, ` ${BASE64}`, 0, 'expected a base64 character at index 0, found " " (U+0020)'],
  [
    fromBase64,
    BASE64.replace("A=", "B="),
    21,
    'expected "A", "Q", "g" or "w" at index 21, found "B" (U+0042)',
  ],
  [
    fromBase64,
    SAMPLE.text,
    8,
    'expected a base64 character at index 8, found "-" (U+002D); it is GUID text',
  ],
  [
    fromBase64Url,
    `+${BASE64.slice(1)}`,
    0,
    'expected a base64url character at index 0, found "+" (U+002B); it has the length of base64',
  ],
  [fromBase64Url, BASE64, 22, 'expected the end at index 22, found "=" (U+003D); remove the "=="'],
  [
    fromBase64Url,
    `é${SHORT.slice(1)}`,
    0,
    'expected a base64url character at index 0, found "é" (U+00E9)',
  ],
  [fromBase64Url, "00a", 3, "expected a base64url character at index 3, found the end"],
  [
    fromUrn,
    SAMPLE.text,
    0,
    'expected "u" at index 0, found "0" (U+0030); a URN starts with "urn:uuid:"',
  ],
  [
    fromUrn,
    `urn:uuıd:${SAMPLE.text}`,
    6,
    'expected "i" at index 6, found "ı" (U+0131); a URN starts with "urn:uuid:"',
  ],
  [fromUrn, `urn:uuid:{${SAMPLE.text}}`, 9, 'expected a hex digit at index 9, found "{" (U+007B)'],
  [fromUrn, `urn:uuid:${SAMPLE.rfc}`, 17, 'expected "-" at index 17, found "4" (U+0034)'],
  [fromUrn, `urn:uuid:${SAMPLE.text} `, 45, 'expected the end at index 45, found " " (U+0020)'],
])("%o refuses %j", (read, text, index, reason) => {
  const error = errorOf(() => read(text));
  expect(error).toBeInstanceOf(GuidFormatError);
  expect(error.index).toBe(index);
  expect(error.message.split(/^Invalid (?:base64 GUID|base64url GUID|URN) ".*?": /)).toEqual([
    "",
    reason,
  ]);
});

test.each([
  [() => fromBase64(Buffer.from(BASE64)), TypeError, "text: expected a string, found a Uint8Array"],
  [() => fromUrn(null), TypeError, "text: expected a string, found null"],
  [
    () => toBase64(Guid.MAX, "java"),
    RangeError,
    'order: expected "windows" or "rfc", found "java"',
  ],
  [() => fromBigInt(1), TypeError, "value: expected a bigint from 0 to 2 ** 128 - 1, found 1"],
  [
    () => fromBigInt(-1n),
    RangeError,
    'value: expected a bigint from 0 to 2 ** 128 - 1, found "-1"',
  ],
  [
    () => fromBigInt(2n ** 128n),
    RangeError,
    `value: expected a bigint from 0 to 2 ** 128 - 1, found "${2n ** 128n}"`,
  ],
])("bad arguments %#", expectError);

test("one bad character is caught wherever it stands in base64", () => {
  for (let index = 0; index < BASE64.length; index++) {
    for (const stray of "*\x80\u0141") {
      const text = BASE64.slice(0, index) + stray + BASE64.slice(index + 1);
      expect(errorOf(() => fromBase64(text)).index).toBe(index);
    }
  }
});

test("SQL Server ranks every bit in its known order", () => {
  const withBit = (position, bit) =>
    Guid.fromBytes(new Uint8Array(16).fill(1 << bit, position, position + 1), "rfc");
  const rising = SQL_SERVER_RANKS.toReversed().flatMap((position) =>
    [0, 1, 2, 3, 4, 5, 6, 7].map((bit) => withBit(position, bit)),
  );
  rising.forEach((a, left) => {
    expect(rising.map((b) => compareSqlServer(a, `${b}`))).toEqual(
      rising.map((_, right) => Math.sign(left - right)),
    );
  });
});
