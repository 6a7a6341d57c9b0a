import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { Guid, GuidFormatError } from "guidkit";
import { describe, expect, test, vi } from "vitest";
import { expectError } from "../support/assertions.js";
import { SAMPLE } from "../support/known-values.js";
import { hexOf } from "../support/reference.js";

const guid = Guid.parse(SAMPLE.text);
const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex, "hex"));
const withDigit = (index, digit) => Guid.parse("0".repeat(index) + digit + "0".repeat(31 - index));

describe("as a value", () => {
  test("deep equality tells equal from unequal, in every digit", () => {
    deepStrictEqual(Guid.fromBytes(bytesOf(SAMPLE.windows)), guid);
    deepStrictEqual(withDigit(0, "0"), Guid.EMPTY);
    for (let index = 0; index < 32; index++) {
      notDeepStrictEqual(withDigit(index, "1"), Guid.EMPTY);
      expect(withDigit(index, "8")).not.toEqual(Guid.EMPTY);
      expect(withDigit(index, "1").isEmpty).toBe(false);
    }
    expect(withDigit(0, "0").isEmpty).toBe(true);
  });

  test("a stored clone has these fields for good", () => {
    const stored = {
      hex0: 0xca76123,
      hex7: 0x2ed4211,
      hex14: 0xcebacd,
      hex20: 0x00aa00,
      hex26: 0x57b223,
    };
    const text = "ca761232-ed42-11ce-bacd-00aa0057b223";
    expect(structuredClone(Guid.parse(text))).toStrictEqual(stored);
    expect(Reflect.ownKeys(Guid.parse(text))).toEqual(Object.keys(stored));
    expect(Guid.from(stored).toString()).toBe(text);
  });

  test("it works behind a Proxy and frozen", () => {
    for (const wrapped of [new Proxy(guid, {}), Object.freeze(Guid.from(guid))]) {
      expect(wrapped).toBeInstanceOf(Guid);
      expect(wrapped.toString()).toBe(SAMPLE.text);
      expect(hexOf(wrapped.toBytes())).toBe(SAMPLE.windows);
      expect(guid.equals(wrapped)).toBe(true);
    }
  });

  test("a Proxy or an option that calls guidkit does not change a result", () => {
    const meddle = (target) =>
      new Proxy(target, { get: (_, key) => Guid.MAX.toString() && target[key] });
    expect(meddle(guid).toString("N", meddle({ upper: false }))).toBe(SAMPLE.rfc);
    expect(Guid.from(meddle(guid))).toEqual(guid);
    expect(Guid.fromBytes(meddle([...bytesOf(SAMPLE.windows)]))).toEqual(guid);
  });

  test("JSON holds format D, and the console shows it", () => {
    expect(JSON.stringify({ id: guid })).toBe(`{"id":"${SAMPLE.text}"}`);
    expect(inspect([guid])).toBe(`[ Guid(${SAMPLE.text}) ]`);
  });

  test("the hooks of pg and mysql give format D, whatever they are passed", () => {
    expect(guid.toPostgres(() => {})).toBe(SAMPLE.text);
    expect(guid.toSqlString("N")).toBe(`'${SAMPLE.text}'`);
  });

  test("nothing turns it into other bytes, or hides it from lodash", () => {
    expect(() => Buffer.from(guid)).toThrow(TypeError);
    expect(Object.prototype.toString.call(guid)).toBe("[object Object]");
  });

  test("the constants are frozen", () => {
    expect(Guid.EMPTY.toString("N")).toBe("0".repeat(32));
    expect(Guid.MAX.toString("N")).toBe("f".repeat(32));
    expect([Guid.EMPTY, Guid.MAX].map(Object.isFrozen)).toEqual([true, true]);
    expect(Guid.BYTE_LENGTH).toBe(16);
  });

  test.each([[], [SAMPLE.text], [new Int32Array(4)]].map((args) => [args]))(
    "new Guid(...%j) names the factories",
    (args) => {
      expectError(
        () => new Guid(...args),
        TypeError,
        "use Guid.parse, Guid.from, Guid.fromBytes or Guid.fromFields",
      );
    },
  );

  test("instanceof goes by the brand that all copies share", () => {
    const foreign = Object.assign(Object.create({ [Symbol.for("guidkit.Guid")]: true }), guid);
    expect(foreign instanceof Guid).toBe(true);
    expect(guid.equals(foreign)).toBe(true);
    expect(Guid.from(foreign)).toStrictEqual(guid);
    for (const other of [null, undefined, SAMPLE.text, { ...guid }])
      expect(other instanceof Guid).toBe(false);
  });

  test("the statics work unbound", () => {
    const texts = [SAMPLE.text, Guid.EMPTY.toString()];
    for (const read of [Guid.parse, Guid.tryParse, Guid.from]) {
      expect(texts.map(read).sort(Guid.compare)).toEqual([Guid.EMPTY, guid]);
    }
    expect(texts.every(Guid.isValid)).toBe(true);
  });

  test("a method on the wrong object throws, and does not give the empty GUID", () => {
    expect(() => guid.toString.call({})).toThrow(TypeError);
    expect(() => guid.toBytes.call({})).toThrow(TypeError);
  });
});

describe("Guid.from", () => {
  test("bad text is a format error", () => {
    expect(() => Guid.from("nope")).toThrow(GuidFormatError);
  });

  test.each([
    [null, "null"],
    [undefined, "undefined"],
    [5, "5"],
    [{}, "an object with no keys"],
    [new Uint8Array(16), "a Uint8Array; use Guid.fromBytes(value, order)"],
    [{ value: SAMPLE.text }, 'an object with the keys "value"'],
  ])("refuses %j", (value, found) => {
    expectError(
      () => Guid.from(value),
      TypeError,
      `value: expected a string, a Guid or its clone, found ${found}`,
    );
  });

  test("reads a clone after the prototypes have gained a property", () => {
    for (const prototype of [Guid.prototype, Object.prototype]) {
      prototype.extra = () => {};
      let read;
      try {
        read = Guid.from(structuredClone(guid));
      } finally {
        delete prototype.extra;
      }
      expect(read).toStrictEqual(guid);
    }
  });

  test("names the damaged field of a clone", () => {
    expectError(
      () => Guid.from({ hex26: 1 }),
      TypeError,
      "hex0: expected an integer of 28 bits, found undefined; this clone of a Guid is damaged",
    );
    for (const key of Object.keys(guid))
      expect(() => Guid.from({ [key]: 1n })).toThrow("is damaged");
    for (const key of Object.keys(guid))
      expect(() => Guid.from({ ...guid, [key]: -1 })).toThrow(new RegExp(`^${key}: `));
  });

  test("refuses a clone with any field damaged", () => {
    for (const key of Object.keys(guid)) {
      const tooLarge = key === "hex0" || key === "hex7" ? 2 ** 28 : 2 ** 24;
      for (const value of [undefined, null, "1", -1, 0.5, Number.NaN, tooLarge, 2 ** 32]) {
        expect(() => Guid.from({ ...guid, [key]: value })).toThrow(TypeError);
      }
    }
  });
});

describe("tryFrom", () => {
  const damaged = Object.keys(guid).flatMap((key) =>
    [undefined, "1", -1, 0.5, 2 ** 28, 1n].map((value) => ({ ...guid, [key]: value })),
  );
  const rejected = [undefined, null, 5, "", "nope", Symbol(), {}, [], guid.toBytes(), ...damaged];

  test("accepts what from accepts, also as a callback", () => {
    const values = [guid, structuredClone(guid), SAMPLE.text, ` {${SAMPLE.text}} `, SAMPLE.rfc];
    expect(values.map(Guid.tryFrom)).toStrictEqual(values.map(() => guid));
  });

  test("returns undefined for what from rejects, and builds no error", () => {
    for (const value of rejected) expect(() => Guid.from(value)).toThrow();
    // Each error reads the value again to describe it, which looks for the key "hex0".
    const has = vi.fn(Reflect.has);
    const watched = new Proxy({}, { has });
    expect([...rejected, watched].map(Guid.tryFrom).filter((id) => id !== undefined)).toEqual([]);
    expect(has).not.toHaveBeenCalled();
    expect(() => Guid.from(watched)).toThrow(TypeError);
    expect(has).toHaveBeenCalled();
  });
});

describe("bytes", () => {
  test("both orders, with Windows the default", () => {
    expect(hexOf(guid.toBytes())).toBe(SAMPLE.windows);
    expect(hexOf(guid.toBytes("windows"))).toBe(SAMPLE.windows);
    expect(hexOf(guid.toBytes("rfc"))).toBe(SAMPLE.rfc);
    expect(Guid.fromBytes(bytesOf(SAMPLE.rfc), "rfc")).toEqual(guid);
  });

  test("any Uint8Array or plain array is read, and copied", () => {
    const bytes = bytesOf(SAMPLE.windows);
    const view = bytesOf(`ffffff${SAMPLE.windows}ff`).subarray(3, 19);
    const foreign = runInNewContext("Uint8Array.from(list)", { list: [...bytes] });
    for (const source of [Buffer.from(bytes), view, foreign, [...bytes]]) {
      const read = Guid.fromBytes(source);
      source.fill(0);
      expect(read).toEqual(guid);
    }
  });

  test("read and write keep to their 16 bytes", () => {
    const target = new Uint8Array(19).fill(0xee);
    expect(guid.write(target, 2)).toBe(16);
    expect(hexOf(target)).toBe(`eeee${SAMPLE.windows}ee`);
    expect(Guid.read(target, 2)).toEqual(guid);
    guid.write(target, 3, "rfc");
    expect(Guid.read(target, 3, "rfc")).toEqual(guid);
  });

  test("nothing is written without enough space, or in a wrong order", () => {
    const target = new Uint8Array(17);
    expectError(() => guid.write(target, 2), RangeError, "target: expected 18 bytes, found 17");
    expectError(
      () => guid.write(target, 0, "big"),
      RangeError,
      'order: expected "windows" or "rfc", found "big"',
    );
    expect(target).toEqual(new Uint8Array(17));
  });

  const sixteen = new Uint8Array(16);
  const spoof = { length: 16, [Symbol.toStringTag]: "Uint8Array" };
  test.each([
    [() => Guid.fromBytes(new Uint8Array(15)), RangeError, "bytes: expected 16 bytes, found 15"],
    [() => Guid.fromBytes(new Array(17)), RangeError, "bytes: expected 16 bytes, found 17"],
    [
      () => Guid.fromBytes(new Array(16)),
      TypeError,
      "bytes: expected an integer from 0 to 255, found undefined",
    ],
    [
      () => Guid.fromBytes(new Array(16).fill(256)),
      RangeError,
      "bytes: expected an integer from 0 to 255, found 256",
    ],
    [
      () => Guid.fromBytes(new Array(16).fill(-1)),
      RangeError,
      "bytes: expected an integer from 0 to 255, found -1",
    ],
    [
      () => Guid.fromBytes("0123456789abcdef"),
      TypeError,
      'bytes: expected a Uint8Array, found "0123456789abcdef"',
    ],
    [() => Guid.fromBytes(null), TypeError, "bytes: expected a Uint8Array, found null"],
    [
      () => Guid.fromBytes(new Int8Array(16)),
      TypeError,
      "bytes: expected a Uint8Array, found an Int8Array",
    ],
    [
      () => Guid.fromBytes(sixteen.buffer),
      TypeError,
      "bytes: expected a Uint8Array, found an ArrayBuffer; pass new Uint8Array(value)",
    ],
    [
      () => Guid.fromBytes(spoof),
      TypeError,
      "bytes: expected a Uint8Array, found an imitation of a Uint8Array",
    ],
    [
      () => Guid.fromBytes(sixteen, true),
      TypeError,
      'order: expected "windows" or "rfc", found boolean',
    ],
    [() => Guid.read([...sixteen], 0), TypeError, "bytes: expected a Uint8Array, found an Array"],
    [() => Guid.read(sixteen, 1), RangeError, "bytes: expected 17 bytes, found 16"],
    [
      () => Guid.read(sixteen, -1),
      RangeError,
      "offset: expected an integer from 0 to 16, found -1",
    ],
    [
      () => Guid.read(sixteen, 0.5),
      RangeError,
      "offset: expected an integer from 0 to 16, found 0.5",
    ],
    [
      () => Guid.read(sixteen, "0"),
      TypeError,
      'offset: expected an integer from 0 to 16, found "0"',
    ],
  ])("bad bytes %#", expectError);
});

describe("fields", () => {
  const data4 = [0, 1, 2, 3, 4, 5, 6, 7];

  test("the example in .NET's documentation", () => {
    const text = "00000001-0002-0003-0001-020304050607";
    expect(Guid.fromFields(1, 2, 3, data4).toString()).toBe(text);
    expect(Guid.fromFields(1, 2, 3, ...data4).toString()).toBe(text);
  });

  test("signed in, unsigned out", () => {
    const fields = Guid.fromFields(-2, -3, -4, data4).toFields();
    expect(fields).toEqual({
      data1: 0xfffffffe,
      data2: 0xfffd,
      data3: 0xfffc,
      data4: Uint8Array.from(data4),
    });
    expect(fields.data4.buffer.byteLength).toBe(8);
  });

  test.each([
    [
      [2 ** 32, 0, 0, data4],
      RangeError,
      "a: expected an integer from -2147483648 to 4294967295, found 4294967296",
    ],
    [
      [0, -32769, 0, data4],
      RangeError,
      "b: expected an integer from -32768 to 65535, found -32769",
    ],
    [[0, 0, "1", data4], TypeError, 'c: expected an integer from -32768 to 65535, found "1"'],
    [[0, 0, 0, [1]], RangeError, "data4: expected 8 bytes, found 1"],
    [[0, 0, 0, 1, 2], RangeError, "data4: expected 8 bytes, found 2"],
    [[0, 0, 0], TypeError, "data4: expected a Uint8Array, found undefined"],
  ])("refuses %j", (args, ErrorClass, message) => {
    expectError(() => Guid.fromFields(...args), ErrorClass, message);
  });

  test("the version and the variant, for every digit (RFC 9562, table 1)", () => {
    const digits = [..."0123456789abcdef"];
    expect(digits.map((digit) => withDigit(12, digit).version)).toEqual(
      digits.map((_, value) => value),
    );
    const variants = `${"ncs ".repeat(8)}${"rfc ".repeat(4)}microsoft microsoft future future`;
    expect(digits.map((digit) => withDigit(16, digit).variant).join(" ")).toBe(variants);
  });
});

describe("comparing", () => {
  test("equals takes a Guid or text, and anything else is false", () => {
    expect(guid.equals(`{${SAMPLE.text.toUpperCase()}}`)).toBe(true);
    for (const other of [Guid.MAX, "nope", null, undefined, 0, { ...guid }, guid.toBytes()]) {
      expect(guid.equals(other)).toBe(false);
    }
    expect(Guid.EMPTY.equals("nope")).toBe(false);
  });

  test("compare takes nothing but GUIDs", () => {
    expect(() => Guid.compare(guid, "nope")).toThrow(GuidFormatError);
    expectError(
      () => Guid.compare({ ...guid }, guid),
      TypeError,
      "GUID: expected a string or a Guid, found a clone of a Guid; use Guid.from(value)",
    );
  });
});
