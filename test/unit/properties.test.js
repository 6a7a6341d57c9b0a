import fc from "fast-check";
import * as guidkit from "guidkit";
import { expect, test } from "vitest";
import { FORMATS, formatHex, hexOf, swapHex } from "../support/reference.js";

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

const bytes = hex.map((digits) => Buffer.from(digits, "hex"));
const dashed = hex.map((digits) => formatHex(digits, "D"));
const order = fc.constantFrom("windows", "rfc", undefined);
const ofVersion = (version) =>
  hex.map((digits) =>
    digits.replace(/(.{12}).(...)./, (_, before, between) => `${before}${version}${between}8`),
  );

/** Good arguments for each function that gives a `Guid`. */
const GOOD_ARGUMENTS = {
  parse: [hex],
  parseExact: [dashed, fc.constant("D")],
  parseUtf8: [dashed.map((text) => Buffer.from(text))],
  from: [hex],
  fromBytes: [bytes, order],
  read: [bytes, fc.constant(0), order],
  fromFields: [fc.integer(), fc.nat(0xffff), fc.nat(0xffff), bytes.map((all) => all.subarray(8))],
  guidV3: [hex, fc.string()],
  guidV5: [hex, fc.string()],
  guidV7: [fc.nat()],
  guidV8: [bytes],
  guidFromJavaName: [fc.string()],
  fromBase64: [bytes.map((all) => all.toString("base64")), order],
  fromBase64Url: [bytes.map((all) => all.toString("base64url")), order],
  fromUrn: [dashed.map((text) => `urn:uuid:${text}`)],
  fromBigInt: [hex.map((digits) => BigInt(`0x${digits}`))],
  v1ToV6: [ofVersion(1)],
  v6ToV1: [ofVersion(6)],
};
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

test.each(Object.entries(GOOD_ARGUMENTS))(
  "any values at all give %s a Guid or one of the three errors",
  (name, good) => {
    const make = Guid[name] ?? Reflect.get(guidkit, name);
    const mixed = fc.tuple(...good.map((argument) => fc.oneof(argument, anything)));
    const counts = { made: 0, refused: 0 };
    const property = fc.property(fc.oneof(mixed, fc.array(anything, { maxLength: 4 })), (args) => {
      let outcome;
      try {
        outcome = make(...args);
      } catch (error) {
        expect([GuidFormatError, TypeError, RangeError]).toContain(error.constructor);
        counts.refused++;
        return;
      }
      expect(Guid.parse(outcome.toString())).toStrictEqual(outcome);
      counts.made++;
    });
    fc.assert(property);
    expect(Math.min(counts.made, counts.refused)).toBeGreaterThan(5);
    fc.assert(fc.property(...good, (...args) => make(...args) instanceof Guid));
  },
);
