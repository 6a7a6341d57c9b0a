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
    [() => new Uint8Array(16).fill(1), "object"],
    [async (bytes) => bytes.fill(1), "object"],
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
