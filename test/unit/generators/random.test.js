import { randomBytes, randomFillSync, webcrypto } from "node:crypto";
import { createGenerator, guidV8 } from "guidkit";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { expectError } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";

/** A copy of guidkit with an empty pool, imported in a runtime with the given `crypto`. */
function importWith(crypto) {
  vi.resetModules();
  vi.stubGlobal("crypto", crypto);
  return import("guidkit");
}

/** A copy of guidkit that has made enough ids to start its pool with the next one. */
async function importPastStart(crypto) {
  const kit = await importWith(webcrypto);
  idsOf(kit.guidV4, IDS_BEFORE_POOL);
  vi.stubGlobal("crypto", crypto);
  return kit;
}

/** A source whose every word holds a new number in both halves, since the stamp hides part of one. */
function countingSource() {
  let count = 0;
  return (bytes) => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < bytes.length; at += 4) view.setUint32(at, ++count * 0x10001);
  };
}

afterEach(() => vi.unstubAllGlobals());

const POOL_IDS = 1024;
const IDS_BEFORE_POOL = 1024;
const NOT_FRESH =
  "crypto.getRandomValues gave no random bytes: fix its mock or polyfill, or use createGenerator({ random })";
const ONES = "11111111-1111-4111-9111-111111111111";
const fillOnes = (bytes) => bytes.fill(0x11);
const idsOf = (generate, count) => Array.from({ length: count }, () => `${generate()}`);
const sizesAsked = (spy) => spy.mock.calls.map(([bytes]) => bytes.length);

/** A platform's `crypto` inherits its function. A wrapper, a shim or a mock is an own property. */
const KINDS = {
  platform: (getRandomValues) => Object.create({ getRandomValues }),
  shim: (getRandomValues) => ({ getRandomValues }),
};

test("importing draws nothing, and a polyfill may come later", async () => {
  const { guidV4 } = await importWith(undefined);
  for (const crypto of [undefined, {}]) {
    vi.stubGlobal("crypto", crypto);
    expect(guidV4).toThrow(/getRandomValues is missing: install a polyfill.*createGenerator/);
  }
  vi.stubGlobal("crypto", Object.assign(Object.create(null), { getRandomValues: fillOnes }));
  expect(`${guidV4()}`).toBe(ONES);
});

test("a crypto that disappears while the pool is in use gives the same clear error", async () => {
  const { guidV4 } = await importPastStart(webcrypto);
  guidV4();
  vi.stubGlobal("crypto", undefined);
  expect(guidV4).toThrow("getRandomValues is missing");
});

describe.each([false, true])("with Chromium's global: %s", (isChromium) => {
  beforeEach(() => {
    if (isChromium) vi.stubGlobal("chrome", {});
  });

  test("the platform's source is pooled after the first ids, and a wrapper sees each id", async () => {
    const own = vi.fn(randomFillSync);
    const crypto = KINDS.platform(own);
    const kit = await importWith(crypto);
    idsOf(kit.guidV4, IDS_BEFORE_POOL + POOL_IDS + 1);
    const first = new Array(IDS_BEFORE_POOL).fill(16);
    expect(sizesAsked(own)).toEqual([...first, 16 * POOL_IDS, 16 * POOL_IDS]);
    crypto.getRandomValues = vi.fn(randomFillSync);
    for (const name of ["guidV1", "guidV4", "guidV6", "guidV7", "guidSqlServer"]) kit[name]();
    expect(sizesAsked(crypto.getRandomValues)).toEqual([16, 16, 16, 16, 16]);
  });

  test.each([
    ["crypto", (crypto) => crypto, 2 * POOL_IDS + 1],
    ["its prototype", Object.getPrototypeOf, 3],
  ])(
    "a constant mock on %s works at once, and ends with its restoring",
    async (_, ownerOf, calls) => {
      const { guidV4 } = await importPastStart(webcrypto);
      guidV4();
      const mock = vi.spyOn(ownerOf(webcrypto), "getRandomValues").mockImplementation(fillOnes);
      const mocked = new Set(idsOf(guidV4, 2 * POOL_IDS + 1));
      const { length } = mock.mock.calls;
      mock.mockRestore();
      expect(length).toBe(calls);
      expect([...mocked]).toEqual([ONES]);
      expect(`${guidV4()}`).not.toBe(ONES);
    },
  );

  test("a mock of all of crypto ends with its restoring", async () => {
    const { guidV4 } = await importPastStart(KINDS.shim(fillOnes));
    expect(`${guidV4()}`).toBe(ONES);
    vi.stubGlobal("crypto", webcrypto);
    expect(`${guidV4()}`).not.toBe(ONES);
    vi.stubGlobal("crypto", KINDS.shim(fillOnes));
    // In Chromium a new one waits for the end of the pool.
    expect(idsOf(guidV4, POOL_IDS).indexOf(ONES)).toBe(isChromium ? POOL_IDS - 1 : 0);
  });
});

describe.each(Object.entries(KINDS))("a %s", (kind, cryptoOf) => {
  test("that refuses more than 1,024 bytes, as Expo's does, makes ids", async () => {
    const limited = (bytes) => (bytes.length > 1024 ? JSON.parse("{") : randomFillSync(bytes));
    const { guidV4 } = await importPastStart(cryptoOf(limited));
    expect(new Set(idsOf(guidV4, 100)).size).toBe(100);
  });

  test("that throws half way has no word used twice", async () => {
    const fill = countingSource();
    let calls = 0;
    const { guidV4 } = await importPastStart(
      cryptoOf((bytes) => {
        if (++calls % 3 === 1) return fill(bytes);
        fill(bytes.subarray(0, bytes.length / 2));
        throw new Error("no entropy");
      }),
    );
    const words = [];
    const failures = new Set();
    for (let count = 0; count < 3500; count++) {
      try {
        const halves = guidV4().toString("N").match(/.{4}/g);
        words.push(halves[0], halves[2], halves[5], halves[7]);
      } catch ({ message }) {
        failures.add(message);
      }
    }
    expect([...failures]).toEqual(["no entropy"]);
    expect(new Set(words).size).toBe(words.length);
  });

  test.each([0, 5])("may return the bytes, and %i more", async (extra) => {
    const { guidV4 } = await importPastStart(
      cryptoOf(({ length }) => Buffer.alloc(length + extra, 0x11)),
    );
    expect(`${guidV4()}`).toBe(ONES);
  });

  test("that fills its argument and returns other bytes is taken at its argument", async () => {
    const { guidV4 } = await importPastStart(cryptoOf((bytes) => fillOnes(bytes).map(() => 0x22)));
    expect(`${guidV4()}`).toBe(ONES);
  });

  test.each(
    Object.entries({
      "does nothing": () => {},
      "returns its argument": (bytes) => bytes,
      "returns zeros": (bytes) => new Uint8Array(bytes.length),
      "returns too few": () => randomBytes(15),
      "returns a number": () => 4,
      "leaves the last id blank": (bytes) => void randomFillSync(bytes, 0, bytes.length - 16),
      "fills it later": (bytes) => Promise.resolve().then(() => randomFillSync(bytes)),
    }),
  )("that %s throws", async (_, broken) => {
    const kit = await importPastStart(cryptoOf(broken));
    for (const name of ["guidV1", "guidV4", "guidV6", "guidV7", "guidSqlServer"])
      expectError(kit[name], TypeError, NOT_FRESH);
  });

  test.each([0, 1, 2, 3])("that fills word %i alone is not blank", async (word) => {
    const { guidV4 } = await importPastStart(
      cryptoOf((bytes) => {
        for (let at = 4 * word; at < bytes.length; at += 16) bytes.fill(1, at, at + 4);
      }),
    );
    expect(
      guidV4()
        .toString("N")
        .slice(8 * word, 8 * word + 8),
    ).toMatch(/^.101.101$/);
  });

  test.each(["before", "after"])("that makes an id %s it fills causes no repeat", async (when) => {
    const ids = [];
    let isInside = false;
    const makeId = (now) => {
      if (now !== when || isInside) return;
      isInside = true;
      ids.push(`${guidV4()}`);
      isInside = false;
    };
    const { guidV4 } = await importPastStart(
      cryptoOf((bytes) => {
        makeId("before");
        randomFillSync(bytes);
        makeId("after");
      }),
    );
    for (let count = 0; count < 3000; count++) ids.push(`${guidV4()}`);
    expect(new Set(ids).size).toBe(kind === "platform" ? 3003 : 6000);
  });
});

describe("an injected source", () => {
  test("is asked anew for each id, and gives its bytes in RFC order", () => {
    const random = vi.fn((bytes) => bytes.set(Buffer.from(SAMPLE.rfc, "hex")));
    const { v4 } = createGenerator({ random });
    expect(random).not.toHaveBeenCalled();
    expect([`${v4()}`, `${v4()}`]).toEqual(
      new Array(2).fill("00112233-4455-4677-8899-aabbccddeeff"),
    );
    expect(random).toHaveBeenCalledTimes(2);
  });

  test("may return anything once it has filled the bytes", () => {
    for (const random of [() => {}, (bytes) => bytes, (bytes) => ++bytes[6]]) {
      expect(`${createGenerator({ random }).v4()}`).toMatch(/^00000000-0000-4[01]00-8000-0+$/);
    }
  });

  test.each([
    [() => 0.5, "0.5"],
    [() => new Uint8Array(16).fill(1), "a Uint8Array"],
    [async (bytes) => bytes.fill(1), "a Promise"],
  ])("must not leave the filling to its result: %s", (random, found) => {
    const message = `the result of random: expected nothing (fill its argument), found ${found}`;
    expectError(createGenerator({ random }).v4, TypeError, message);
  });
});

test("a generator with no options uses the system's sources", () => {
  const before = Date.now();
  const time = Number.parseInt(createGenerator().v7().toString("N").slice(0, 12), 16);
  expect(time >= before && time <= Date.now()).toBe(true);
});

test("guidV8 sets six bits, and leaves its input alone", () => {
  const bytes = Buffer.from(SAMPLE.rfc, "hex");
  expect(`${guidV8(bytes)}`).toBe("00112233-4455-8677-8899-aabbccddeeff");
  expect(bytes.toString("hex")).toBe(SAMPLE.rfc);
  expect(`${guidV8(bytes.fill(0xff))}`).toBe("ffffffff-ffff-8fff-bfff-ffffffffffff");
});

test.each([
  [() => guidV8(new Uint8Array(17)), RangeError, "bytes: expected 16 bytes, found 17"],
  [() => createGenerator({ random: null }), TypeError, "random: expected a function, found null"],
  [() => createGenerator({ now: 5 }), TypeError, "now: expected a function, found 5"],
  [() => createGenerator(() => {}), TypeError, "options: expected an object, found function"],
])("bad arguments %#", expectError);
