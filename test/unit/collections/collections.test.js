import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import fc from "fast-check";
import { Guid, GuidFormatError, GuidMap, GuidSet } from "guidkit";
import { expect, test, vi } from "vitest";
import { expectError } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";

const guid = Guid.parse(SAMPLE.text);
const asJson = (iterable) => JSON.stringify([...iterable]);

test("they behave as a native Map and Set keyed by the text", () => {
  const key = fc
    .constantFrom(guid, Guid.EMPTY, Guid.MAX)
    .chain((value) => fc.constantFrom(value, value.toString("B", { upper: true })));
  const step = fc.tuple(
    fc.constantFrom("put", "put", "put", "delete", "has", "clear"),
    key,
    fc.integer(),
  );
  const property = fc.property(fc.array(step), (steps) => {
    const [map, set, nativeMap, nativeSet] = [new GuidMap(), new GuidSet(), new Map(), new Set()];
    for (const [action, id, value] of steps) {
      const text = Guid.from(id).toString();
      if (action === "put") {
        expect(map.set(id, value)).toBe(map);
        expect(set.add(id)).toBe(set);
        nativeMap.set(text, value);
        nativeSet.add(text);
      } else {
        expect([map[action](id), set[action](id)]).toEqual([
          nativeMap[action](text),
          nativeSet[action](text),
        ]);
      }
      expect([map.get(id), map.size, set.size]).toEqual([
        nativeMap.get(text),
        nativeMap.size,
        nativeSet.size,
      ]);
    }
    for (const method of ["keys", "values", "entries", Symbol.iterator]) {
      expect(asJson(map[method]())).toBe(asJson(nativeMap[method]()));
      expect(asJson(set[method]())).toBe(asJson(nativeSet[method]()));
    }
  });
  fc.assert(property, { seed: 1 });
});

test("each of the 128 bits makes another key", () => {
  const texts = Array.from({ length: 128 }, (_, bit) =>
    (1n << BigInt(bit)).toString(16).padStart(32, "0"),
  );
  expect(new GuidSet([Guid.EMPTY, ...texts, ...texts]).size).toBe(129);
});

test("forEach passes Guids, the collection and thisArg", () => {
  const [map, set, callback, self] = [
    new GuidMap([[SAMPLE.text, 1]]),
    new GuidSet([SAMPLE.text]),
    vi.fn(),
    {},
  ];
  map.forEach(callback, self);
  set.forEach(callback, self);
  expect(callback.mock.calls).toStrictEqual([
    [1, guid, map],
    [guid, guid, set],
  ]);
  expect(callback.mock.contexts.every((context) => context === self)).toBe(true);
});

test("an entry that is handed out is a copy", () => {
  const map = new GuidMap([[guid, 1]]);
  for (const entry of map) entry[1] = 2;
  expect(map.get(guid)).toBe(1);
});

test("toEqual depends on the order of insertion", () => {
  const keys = [guid, Guid.MAX];
  for (const make of [(ids) => new GuidSet(ids), (ids) => new GuidMap(ids.map((id) => [id, 1]))]) {
    expect(make(keys)).toEqual(make(keys));
    expect(make(keys)).not.toEqual(make(keys.toReversed()));
  }
});

test("deep equality goes by the contents", () => {
  deepStrictEqual(new GuidMap([[guid, 1]]), new GuidMap([[SAMPLE.rfc, 1]]));
  deepStrictEqual(new GuidSet(null), new GuidSet());
  for (const [a, b] of [
    [new GuidMap([[guid, 1]]), new GuidMap([[guid, 2]])],
    [new GuidMap([[guid, 1]]), new GuidMap([[Guid.MAX, 1]])],
    [new GuidSet([guid]), new GuidSet([Guid.MAX])],
  ]) {
    notDeepStrictEqual(a, b);
    expect(a).not.toEqual(b);
  }
});

test("JSON holds the array that the constructor takes back", () => {
  const [map, set] = [new GuidMap([[guid, { count: 1 }]]), new GuidSet([Guid.MAX, guid])];
  expect(JSON.stringify(map)).toBe(`[["${SAMPLE.text}",{"count":1}]]`);
  expect(JSON.stringify(set)).toBe(`["${Guid.MAX}","${SAMPLE.text}"]`);
  deepStrictEqual(new GuidMap(JSON.parse(JSON.stringify(map))), map);
  deepStrictEqual(new GuidSet(JSON.parse(JSON.stringify(set))), set);
});

test("the console shows the GUIDs", () => {
  expect(inspect(new GuidMap([[guid, 1]]))).toContain(`{ Guid(${SAMPLE.text}) => 1 }`);
  expect(inspect(new GuidSet([guid]))).toContain(`{ Guid(${SAMPLE.text}) }`);
});

test("a key that is not a GUID throws, and does not just miss", () => {
  expect(() => new GuidMap().get("nope")).toThrow(GuidFormatError);
  expect(() => new GuidSet().has(undefined)).toThrow(TypeError);
});

test.each([
  [
    () => new GuidSet(SAMPLE.text),
    TypeError,
    `guids: expected an iterable object, found "${SAMPLE.text}"`,
  ],
  [
    () => new GuidMap({}),
    TypeError,
    "entries: expected an iterable object, found an object with no keys; pass Object.entries(value)",
  ],
  [() => new GuidMap(["ab"]), TypeError, 'entry: expected a [GUID, value] pair, found "ab"'],
  [() => new GuidMap([null]), TypeError, "entry: expected a [GUID, value] pair, found null"],
  [() => new GuidMap().forEach(), TypeError, "callback: expected a function, found undefined"],
  [() => new GuidSet().forEach(5), TypeError, "callback: expected a function, found 5"],
])("bad arguments %#", expectError);

test("an object, such as the JSON of a .NET dictionary, names Object.entries", () => {
  const json = { [Guid.MAX]: 1 };
  const message = `entries: expected an iterable object, found an object with the keys "${Guid.MAX}"`;
  expectError(() => new GuidMap(json), TypeError, `${message}; pass Object.entries(value)`);
  expect(Object.fromEntries(new GuidMap(Object.entries(json)))).toEqual(json);
  for (const other of [Guid.MAX, new Date(0), "text"])
    expect(() => new GuidMap(other)).toThrow(/found [^;]+$/);
});

test("a GuidMap gives no advice for entries that are neither iterable nor a plain object", () => {
  expect(() => new GuidMap(5)).toThrow(/^entries: expected an iterable object, found 5$/);
});
