import fc from "fast-check";
import * as guidkit from "guidkit";
import { expect, test } from "vitest";
import { FORMATS, formatHex, hexOf, swapHex } from "./support/reference.js";

const { Guid, GuidFormatError } = guidkit;
fc.configureGlobal({ seed: 1, numRuns: 300 });

const hex = fc.uint8Array({ minLength: 16, maxLength: 16 }).map(hexOf);
const format = fc.constantFrom(...FORMATS);

test("text, bytes, fields, JSON and clones all lead back to the value", () => {
  const property = fc.property(hex, format, fc.boolean(), (digits, name, upper) => {
    const guid = Guid.parse(digits);
    expect(guid.toString(name)).toBe(formatHex(digits, name));
    expect(hexOf(guid.toBytes())).toBe(swapHex(digits));
    const text = guid.toString(name, { upper });
    for (const copy of [
      Guid.parseExact(text, name),
      Guid.parseUtf8(Buffer.from(text)),
      Guid.fromBytes(guid.toBytes()),
      Guid.fromBytes(guid.toBytes("rfc"), "rfc"),
      Guid.fromFields(...Object.values(guid.toFields())),
      Guid.from(JSON.parse(JSON.stringify(guid))),
      Guid.from(structuredClone(guid)),
    ]) {
      expect(copy).toStrictEqual(guid);
      expect(copy.hashCode()).toBe(guid.hashCode() | 0);
    }
  });
  fc.assert(property);
});

test("the order is that of the lower-case text", () => {
  const property = fc.property(hex, hex, fc.nat(32), (a, other, shared) => {
    const b = a.slice(0, shared) + other.slice(shared);
    expect(Guid.compare(Guid.parse(a), b)).toBe(a < b ? -1 : a > b ? 1 : 0);
    expect(Guid.parse(a).equals(b)).toBe(a === b);
  });
  fc.assert(property);
});

const STATICS = ["parse", "parseExact", "parseUtf8", "from", "fromBytes", "read", "fromFields"];
const FUNCTIONS = [
  "guidV3",
  "guidV5",
  "guidV7",
  "guidV8",
  "guidFromJavaName",
  "fromBase64",
  "fromBase64Url",
  "fromUrn",
  "fromBigInt",
  "v1ToV6",
];
const anything = fc.oneof(
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withUnicodeString: true,
  }),
  fc.uint8Array({ minLength: 15, maxLength: 17 }),
  fc.constantFrom(Symbol(), Guid.MAX, "rfc", "D", 0, () => {}),
  hex,
);

test.each([
  ...STATICS.map((name) => [name, Guid[name]]),
  ...Object.entries(guidkit).filter(([name]) => FUNCTIONS.includes(name)),
])("any values at all give %s a Guid or one of the three errors", (_, make) => {
  const property = fc.property(fc.array(anything, { maxLength: 4 }), (args) => {
    let outcome;
    try {
      outcome = make(...args);
    } catch (error) {
      expect([GuidFormatError, TypeError, RangeError]).toContain(error.constructor);
      return;
    }
    expect(Guid.parse(outcome.toString())).toStrictEqual(outcome);
  });
  fc.assert(property);
});
