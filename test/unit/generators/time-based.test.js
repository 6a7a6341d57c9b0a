import {
  compareSqlServer,
  createGenerator,
  Guid,
  guidSqlServer,
  guidV1,
  guidV6,
  guidV7,
  timestampOf,
  v1ToV6,
  v6ToV1,
} from "guidkit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectError } from "../../support/assertions.js";
import { RFC } from "../../support/known-values.js";

const GREGORIAN = [
  Date.UTC(1582, 9, 15),
  Date.UTC(1582, 9, 15) + Number((2n ** 60n - 1n) / 10_000n),
];
const UNIX = [0, 2 ** 48 - 1];
const sqlServerTime = (guid) => Number.parseInt(guid.toString().slice(-12), 16);
const rfcTime = (guid) => timestampOf(guid).getTime();

const KINDS = [
  {
    kind: "v1",
    version: 1,
    shared: guidV1,
    range: GREGORIAN,
    timeOf: rfcTime,
    compare: (a, b) => Guid.compare(v1ToV6(a), v1ToV6(b)),
  },
  {
    kind: "v6",
    version: 6,
    shared: guidV6,
    range: GREGORIAN,
    timeOf: rfcTime,
    compare: Guid.compare,
  },
  { kind: "v7", version: 7, shared: guidV7, range: UNIX, timeOf: rfcTime, compare: Guid.compare },
  {
    kind: "sqlServer",
    version: 8,
    shared: guidSqlServer,
    range: UNIX,
    timeOf: sqlServerTime,
    compare: compareSqlServer,
  },
];

const filling = (hex) => (bytes) => bytes.set(Buffer.from(hex.replaceAll("-", ""), "hex"));
const allBits = (bytes) => bytes.fill(0xff);
const noBits = (bytes) => bytes.fill(0);

/** One id for each reading of the clock. */
function idsAt(kind, readings, random) {
  let index = 0;
  const generate = createGenerator({ now: () => readings[index++], random })[kind];
  return readings.map(() => generate());
}

afterEach(() => vi.useRealTimers());

test.each(["v1", "v6", "v7"])("%s gives the RFC's value from the RFC's inputs", (kind) => {
  const random = filling(`ffffffff-ffff-${kind === "v7" ? "fcc3" : "ffff"}-${RFC[kind].slice(19)}`);
  expect(`${idsAt(kind, [RFC.time], random)}`).toBe(RFC[kind]);
  expect(timestampOf(RFC[kind])).toEqual(new Date(RFC.time));
});

describe.each(KINDS)("$kind", ({ kind, version, shared, range, timeOf, compare }) => {
  const T = RFC.time;
  const rises = (ids) =>
    ids.every((id, index) => index === 0 || compare(ids[index - 1], id) === -1);

  test("the shared generator follows Date.now, with its version and variant", () => {
    vi.useFakeTimers({ now: T });
    const id = shared();
    expect([timeOf(id), id.version, id.variant]).toEqual([T, version, "rfc"]);
  });

  test("a fraction in Date.now is rounded down", () => {
    // `mock.timers.tick(1000 / 60)` of node:test leaves such a fraction.
    const now = vi.spyOn(Date, "now").mockReturnValue(T + 1000 / 60);
    try {
      expect([shared(), createGenerator()[kind]()].map(timeOf)).toEqual([T + 16, T + 16]);
    } finally {
      now.mockRestore();
    }
  });

  test("rises while the clock stalls", () => {
    const ids = idsAt(kind, new Array(5000).fill(T));
    expect(rises(ids)).toBe(true);
    expect(timeOf(ids.at(-1))).toBe(T);
  });

  test("rises through a step back of 10 s, and follows a longer one", () => {
    const ids = idsAt(kind, [T, T - 1, T - 10_000, T + 1, T - 10_000, T - 10_000, T - 9999]);
    expect(ids.map((id) => timeOf(id) - T)).toEqual([0, 0, 0, 1, -10_000, -10_000, -9999]);
    expect(rises(ids.slice(0, 4)) && rises(ids.slice(4))).toBe(true);
  });

  test("small steps back add up", () => {
    expect(idsAt(kind, [T, T - 6000, T - 12_000]).map(timeOf)).toEqual([T, T, T - 12_000]);
  });

  test("holds both ends of its range, and nothing beyond", () => {
    expect(idsAt(kind, range).map(timeOf)).toEqual(range);
    for (const time of [range[0] - 1, range[1] + 1]) {
      expectError(
        () => idsAt(kind, [time]),
        RangeError,
        `time (Unix ms): expected an integer from ${range[0]} to ${range[1]}, found ${time}`,
      );
    }
  });

  test("a clock that returns nonsense throws, and leaves the state whole", () => {
    let time = T;
    const generate = createGenerator({ now: () => time })[kind];
    const first = generate();
    for (time of [Number.NaN, Infinity, -Infinity, T + 0.5]) expect(generate).toThrow(RangeError);
    for (time of [undefined, null, `${T}`, new Date(T), BigInt(T)])
      expect(generate).toThrow(TypeError);
    time = T;
    expect(rises([first, generate()])).toBe(true);
  });

  test("sources that call guidkit change nothing", () => {
    const meddling = createGenerator({
      now: () => Guid.MAX.hashCode() + T,
      random: (bytes) => bytes.fill(Guid.MAX.hashCode()),
    });
    expect(meddling[kind]()).toEqual(idsAt(kind, [T], noBits)[0]);
  });
});

describe.each(KINDS.slice(0, 2))("the ticks of $kind", ({ kind, timeOf, compare }) => {
  test("the 10,001st id of a millisecond borrows the next", () => {
    const ids = idsAt(kind, new Array(20_001).fill(RFC.time));
    expect([9999, 10_000, 20_000].map((index) => timeOf(ids[index]) - RFC.time)).toEqual([0, 1, 2]);
    expect(ids.toSorted(compare).every((id, index) => id === ids[index])).toBe(true);
  });

  test("the last tick is used, and then it throws", () => {
    const generate = createGenerator({ now: () => GREGORIAN[1], random: allBits })[kind];
    const ids = Array.from({ length: Number(2n ** 60n % 10_000n) }, () => generate());
    expect(ids.at(-1).toString()).toBe(`ffffffff-ffff-${kind[1]}fff-bfff-ffffffffffff`);
    expectError(generate, RangeError, `time: version ${kind[1]} has no id after this one`);
  });

  test("the node is multicast", () => {
    expect(`${idsAt(kind, [0], noBits)}`.slice(19)).toBe("8000-010000000000");
  });
});

describe.each(KINDS.slice(2))("the counter of $kind", ({ kind, timeOf, compare }) => {
  test("carries through each of its 42 bits", () => {
    for (let bits = 0n; bits < 42n; bits++) {
      const seed = 2n ** bits - 1n;
      const random = filling(
        `${"0".repeat(12)}${(seed >> 30n).toString(16).padStart(4, "0")}${(seed % 2n ** 30n).toString(16).padStart(8, "0")}`,
      );
      const ids = idsAt(kind, [5, 5], random);
      expect([compare(...ids), timeOf(ids[1])]).toEqual([-1, 5]);
    }
  });

  test("overflows into the time, and its lead is not taken for a step back", () => {
    const ids = idsAt(kind, new Array(10_005).fill(0), allBits);
    expect(ids.map(timeOf)).toEqual(ids.map((_, index) => index));
  });

  test("throws when it overflows in the last millisecond", () => {
    expect(() => idsAt(kind, [UNIX[1], UNIX[1]], allBits)).toThrow(RangeError);
  });

  test("leaves 32 fresh random bits in each id", () => {
    const fills = [0x11, 0x22];
    const ids = idsAt(kind, [5, 5], (bytes) => bytes.fill(fills.shift()));
    const randomPart = (id) => (kind === "v7" ? `${id}`.slice(-8) : `${id}`.slice(0, 8));
    expect(ids.map(randomPart)).toEqual(["11111111", "22222222"]);
  });
});

describe("a given time for version 7", () => {
  test("is kept exactly, and leaves the state alone", () => {
    const { v7 } = createGenerator({ now: () => 1000, random: noBits });
    const ids = [v7(), v7(999), v7(new Date(5000)), v7(0), v7()].map((id) => `${id}`.slice(9, 28));
    expect(ids).toEqual([
      "03e8-7000-8000-0000",
      "03e7-7000-8000-0000",
      "1388-7000-8000-0000",
      "0000-7000-8000-0000",
      "03e8-7000-8000-0001",
    ]);
  });

  test("is checked", () => {
    for (const time of [-1, 2 ** 48, 1.5, new Date(Number.NaN), new Date(-1)])
      expect(() => guidV7(time)).toThrow(RangeError);
    for (const time of [null, "2022-02-22", {}, 5n]) expect(() => guidV7(time)).toThrow(TypeError);
  });
});

test("only RFC ids of versions 1, 6 and 7 have a time", () => {
  for (const text of [
    RFC.v5,
    RFC.v8Sha256,
    RFC.v1.replace("-b3c8", "-c3c8"),
    RFC.v7.replace("-98c4", "-78c4"),
  ]) {
    expect(timestampOf(text)).toBeUndefined();
  }
});

test("a time before 1970 is rounded down", () => {
  expect(timestampOf("00000000-0002-670f-8000-000000000000").getTime()).toBe(GREGORIAN[0]);
});

test("versions 1 and 6 convert to each other, and nothing else does", () => {
  expect([`${v1ToV6(RFC.v1)}`, `${v6ToV1(RFC.v6)}`]).toEqual([RFC.v6, RFC.v1]);
  expectError(
    () => v6ToV1(RFC.v1),
    RangeError,
    `GUID: expected version 6 of the RFC variant, found "${RFC.v1}"`,
  );
  expect(() => v1ToV6(RFC.v1.replace("-b3c8", "-c3c8"))).toThrow(RangeError);
});

test("null is not taken for an object of options", () => {
  expect(() => guidV7(null)).toThrow(/^time \(Unix ms\): expected an integer .*, found null$/);
});
