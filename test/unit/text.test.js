import fc from "fast-check";
import * as value from "guidkit";
import * as text from "guidkit/text";
import { afterEach, expect, test, vi } from "vitest";
import { expectError } from "../support/assertions.js";
import { RFC, SAMPLE } from "../support/known-values.js";
import { seededRandom } from "../support/random.js";
import { FORMATS, formatHex, hexOf } from "../support/reference.js";
import { anyText, randomHex } from "../support/texts.js";

const { Guid } = value;

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const junk = fc.constantFrom(undefined, null, 5, "Q", {}, [], true, new ArrayBuffer(16));
const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 9 }, { arbitrary: junk, weight: 1 });
const seeded = (make) => fc.nat().map((seed) => make(seededRandom(seed)));
const dashed = seeded((random) => formatHex(randomHex(random), "D"));
const spelt = fc.oneof(
  seeded(anyText),
  dashed,
  dashed.map((id) => id.toUpperCase()),
);
const id = mostly(spelt);
const order = mostly(fc.constantFrom("windows", "rfc", undefined));
const bytes = fc.uint8Array({ minLength: 15, maxLength: 17 });
const name = mostly(fc.oneof(fc.string({ unit: "binary" }), bytes));
const encoding = mostly(fc.record({ encoding: fc.constantFrom("utf-8", "utf-16le", "x") }));

/** What each function is with a Guid object, and its arguments. */
const EQUIVALENTS = {
  parse: [(input) => `${Guid.parse(input)}`, id],
  tryParse: [(input) => Guid.tryParse(input)?.toString(), id],
  isValid: [Guid.isValid, id],
  format: [
    (input, ...rest) => Guid.parse(input).toString(...rest),
    id,
    mostly(fc.constantFrom(...FORMATS, "x", "")),
    mostly(fc.record({ upper: mostly(fc.boolean()) })),
  ],
  toBytes: [(input, given) => Guid.parse(input).toBytes(given), id, order],
  fromBytes: [
    (...args) => `${Guid.fromBytes(...args)}`,
    mostly(
      fc.oneof(
        bytes,
        bytes.map((all) => [...all]),
      ),
    ),
    order,
  ],
  guidV3: [(...args) => `${value.guidV3(...args)}`, spelt, name, encoding],
  guidV5: [(...args) => `${value.guidV5(...args)}`, spelt, name, encoding],
  guidV4: [() => `${value.guidV4()}`],
  guidV7: [
    (time) => `${value.guidV7(time)}`,
    fc.oneof(fc.integer(), fc.date(), fc.constantFrom(null, "1", 0.5)),
  ],
};

function outcomeOf(work) {
  try {
    return { result: work() };
  } catch (error) {
    // The advice for a wrong argument names the functions of its own entry point.
    const message = error.message.replace(/; (use|pass|to read) .*/, "");
    return { error: error.constructor, message, index: error.index };
  }
}

test.each(Object.entries(EQUIVALENTS))(
  "%s has the answers and errors of the main module",
  (key, [equivalent, ...args]) => {
    let made = 0;
    const property = fc.property(fc.nat(), ...args, (seed, ...given) => {
      const [actual, expected] = [Reflect.get(text, key), equivalent].map((work) => {
        const random = seededRandom(seed);
        vi.stubGlobal("crypto", { getRandomValues: (into) => into.set(random.bytes(into.length)) });
        return outcomeOf(() => work(...given));
      });
      expect(actual).toStrictEqual(expected);
      if (actual.result) made++;
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect(made).toBeGreaterThan(30);
  },
);

test("the constants and the error class are those of the main module", () => {
  const { EMPTY, GuidFormatError, guidSqlServer, isDashed, ...rest } = text;
  expect([EMPTY, GuidFormatError]).toEqual([`${Guid.EMPTY}`, value.GuidFormatError]);
  const namespaces = Object.keys(rest).filter((key) => !(key in EQUIVALENTS));
  expect(namespaces).toHaveLength(4);
  for (const key of namespaces) expect(rest[key]).toBe(`${Reflect.get(value, key)}`);
});

test("isDashed accepts format D alone, with nothing around it", () => {
  const id = SAMPLE.text;
  const dashed = [id, id.toUpperCase(), text.EMPTY, "00000000-0000-0000-C000-0000000000fF"];
  const others = [
    ...["N", "B", "P", "X"].map((format) => formatHex(SAMPLE.rfc, format)),
    ...[" ", "\n", "\ufeff", "0"].flatMap((extra) => [extra + id, id + extra]),
    ...Array.from(id, (_, at) =>
      [..."g_ \u0130"].map((bad) => [...id].with(at, bad).join("")),
    ).flat(),
    ...[id.slice(1), `  ${SAMPLE.rfc}  `, id.replace("-", "0"), ""],
    ...[undefined, null, 36, [id], Object(id), Guid.parse(id), Symbol(id)],
  ];
  expect([...dashed, ...others].filter(text.isDashed)).toEqual(dashed);
});

test("known answers", () => {
  expect(hexOf(text.toBytes(SAMPLE.text))).toBe(SAMPLE.windows);
  expect(text.guidV3(text.NAMESPACE_DNS, RFC.name)).toBe(RFC.v3);
  expect(text.guidV5(text.NAMESPACE_DNS, RFC.name)).toBe(RFC.v5);
});

test.each([
  ["guidV7", Guid.compare, 7],
  ["guidSqlServer", value.compareSqlServer, 8],
])("the ids of the two %s rise together", (key, compare, version) => {
  vi.spyOn(Date, "now").mockReturnValue(Date.now());
  const ids = Array.from({ length: 200 }, (_, index) => [text, value][index % 2][key]());
  expect(ids.slice(1).map((next, index) => compare(ids[index], next))).toEqual(
    new Array(199).fill(-1),
  );
  expect([ids[0], Guid.parse(ids[0]).version]).toEqual([`${Guid.parse(ids[0])}`, version]);
});

test("a Guid is not text", () => {
  const message = "expected a string, found a Guid; pass value.toString()";
  for (const work of [text.parse, text.format, text.toBytes])
    expectError(() => work(Guid.MAX), TypeError, `text: ${message}`);
  for (const work of [text.guidV3, text.guidV5])
    expectError(() => work(Guid.MAX, "name"), TypeError, `namespace: ${message}`);
  expect([text.tryParse(Guid.MAX), text.isValid(Guid.MAX)]).toEqual([undefined, false]);
});

test("a bad namespace is called a namespace, in both entry points", async () => {
  const config = { version: 5, hash: value.sha1 };
  const { guidV3, guidV5, guidSequence, nameBased, nameBasedAsync } = value;
  const invalid = `Invalid namespace "${RFC.name}": expected a hex digit at index 0, found "w" (U+0077)`;
  for (const work of [text.guidV3, text.guidV5, guidV3, guidV5, guidSequence, nameBased(config)]) {
    expectError(() => work(RFC.name, "name"), value.GuidFormatError, invalid);
    expect(() => work(null, "name")).toThrow(/^namespace: expected a string.*, found null$/);
  }
  expectError(() => guidSequence(RFC.name, text.NAMESPACE_DNS), value.GuidFormatError, invalid);
  await expect(nameBasedAsync(config)(RFC.name, "name")).rejects.toThrow(invalid);

  const swapped = `${invalid}; if you passed the name first, swap the arguments, because the namespace comes first`;
  for (const work of [text.guidV3, text.guidV5, guidV3, guidV5, nameBased(config)])
    expectError(() => work(RFC.name, text.NAMESPACE_DNS), value.GuidFormatError, swapped);
  await expect(nameBasedAsync(config)(RFC.name, text.NAMESPACE_DNS)).rejects.toThrow(swapped);
});

test.each(["msecs", "name"])(
  "guidV7({ %s }) shows how to pass a time, and how to be a callback",
  (key) => {
    const message = `time: expected a Date or a number, found an object with the keys "${key}"; to pass a time, use guidV7(msecs); as a callback, use () => guidV7()`;
    for (const guidV7 of [text.guidV7, value.guidV7])
      expectError(() => guidV7({ [key]: RFC.time }), TypeError, message);
  },
);

test("fromBytes advises an offset only if it was given a number", () => {
  const work = () => text.fromBytes(new Uint8Array(17), "rfc");
  expectError(work, RangeError, "bytes: expected 16 bytes, found 17");
});
