import { randomBytes, randomFillSync } from "node:crypto";
import { createGenerator, guidV8 } from "guidkit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectError } from "../support/assertions.js";
import { SAMPLE } from "../support/known-values.js";

/** A copy of guidkit with an empty pool, imported in a host with the given `crypto`. */
function importWith(crypto) {
  vi.resetModules();
  vi.stubGlobal("crypto", crypto);
  return import("guidkit");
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

describe("the pool", () => {
  test("importing draws nothing, and a polyfill may come later", async () => {
    const { guidV4 } = await importWith(undefined);
    for (const crypto of [undefined, {}]) {
      vi.stubGlobal("crypto", crypto);
      expect(guidV4).toThrow(/getRandomValues is missing: install a polyfill.*createGenerator/);
    }
    const getRandomValues = vi.fn((bytes) => bytes.fill(0xff));
    vi.stubGlobal("crypto", { getRandomValues });
    for (let count = 0; count < 100; count++)
      expect(`${guidV4()}`).toBe("ffffffff-ffff-4fff-bfff-ffffffffffff");
    expect(getRandomValues).toHaveBeenCalledOnce();
  });

  test("no word is used twice, also when the source throws half way", async () => {
    const fill = countingSource();
    let calls = 0;
    const { guidV4 } = await importWith({
      getRandomValues(bytes) {
        if (++calls % 2 === 1) return fill(bytes);
        fill(bytes.subarray(0, bytes.length / 2));
        throw new Error("no entropy");
      },
    });
    const words = [];
    let failures = 0;
    for (let count = 0; count < 3500; count++) {
      try {
        const halves = guidV4().toString("N").match(/.{4}/g);
        words.push(halves[0], halves[2], halves[5], halves[7]);
      } catch {
        failures++;
      }
    }
    expect(failures).toBe(3);
    expect(new Set(words).size).toBe(words.length);
  });
});

describe("a source that does not fill its argument", () => {
  const POOL_IDS = 1024;
  const NOT_FRESH =
    "crypto.getRandomValues gave no fresh bytes: mend its mock or polyfill, or use createGenerator({ random })";
  const lastDigits = (generate, count) =>
    Array.from({ length: count }, () => generate().toString().slice(-12));

  test.each([0, 5])("may return the bytes, and %i more", async (extra) => {
    const returnedWords = new Set();
    const { guidV4 } = await importWith({
      getRandomValues(bytes) {
        const fresh = randomBytes(bytes.length + extra);
        for (const word of new Uint32Array(fresh.buffer, 0, bytes.length / 4))
          returnedWords.add(word);
        return fresh;
      },
    });
    const digits = lastDigits(guidV4, 3 * POOL_IDS);
    expect(new Set(digits).size).toBe(digits.length);
    expect(digits.every((tail) => returnedWords.has(Number(`0x${tail.slice(-8)}`)))).toBe(true);
  });

  test("one that fills it and returns other bytes is taken at its argument", async () => {
    const getRandomValues = (bytes) => bytes.fill(0x11).map(() => 0x22);
    const { guidV4 } = await importWith({ getRandomValues });
    expect(`${guidV4()}`).toBe("11111111-1111-4111-9111-111111111111");
  });

  const BROKEN = {
    "does nothing": () => {},
    "returns its argument": (bytes) => bytes,
    "returns zeros": (bytes) => new Uint8Array(bytes.length),
    "returns too few": () => randomBytes(16),
    "returns a number": () => 4,
    "fills all but one id": (bytes) => randomFillSync(bytes, 16),
    "fills it later": (bytes) => Promise.resolve().then(() => randomFillSync(bytes)),
  };
  test.each(Object.entries(BROKEN))("one that %s throws, first or later", async (_, broken) => {
    const crypto = { getRandomValues: broken };
    const kit = await importWith(crypto);
    for (const name of ["guidV1", "guidV4", "guidV6", "guidV7", "guidSqlServer"])
      expectError(kit[name], TypeError, NOT_FRESH);
    crypto.getRandomValues = randomFillSync;
    expect(new Set(lastDigits(kit.guidV4, POOL_IDS)).size).toBe(POOL_IDS);
    crypto.getRandomValues = broken;
    expectError(kit.guidV4, TypeError, NOT_FRESH);
  });

  test("one that gives the same bytes again throws", async () => {
    const cached = randomBytes(16 * POOL_IDS);
    const { guidV4 } = await importWith({ getRandomValues: () => cached });
    lastDigits(guidV4, POOL_IDS);
    expectError(guidV4, TypeError, NOT_FRESH);
  });

  test.each([0, 1, 2, 3])("ids that differ in word %i alone are fresh", async (word) => {
    let count = 0;
    const getRandomValues = (bytes) => {
      for (let at = 4 * word; at < bytes.length; at += 16) bytes.fill(1 + count, at, at + 4);
      count++;
    };
    const { guidV4 } = await importWith({ getRandomValues });
    expect(new Set(Array.from({ length: POOL_IDS + 1 }, () => `${guidV4()}`)).size).toBe(2);
  });
});

test.each(["before", "after"])(
  "a source that makes an id %s it fills causes no repeat",
  async (when) => {
    const ids = [];
    let isInside = false;
    const makeId = (now) => {
      if (now !== when || isInside) return;
      isInside = true;
      ids.push(`${guidV4()}`);
      isInside = false;
    };
    const { guidV4 } = await importWith({
      getRandomValues(bytes) {
        makeId("before");
        randomFillSync(bytes);
        makeId("after");
      },
    });
    for (let count = 0; count < 3000; count++) ids.push(`${guidV4()}`);
    expect([ids.length, new Set(ids).size]).toEqual([3003, 3003]);
  },
);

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
    const message = `the result of random: expected nothing (fill the bytes), found ${found}`;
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
