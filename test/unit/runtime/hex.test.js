import { afterEach, describe, expect, test, vi } from "vitest";
import { expectError } from "../../support/assertions.js";
import { seededRandom } from "../../support/random.js";
import { hexOf } from "../../support/reference.js";
import { importInRuntime, restoreRuntime } from "../../support/runtime-imitation.js";

const random = seededRandom("runtime hex");

afterEach(restoreRuntime);

describe.each([
  // The largest sizes, of those tried, that go to toHex, and the smallest that go to fromHex.
  ["Node.js/26", 32, undefined],
  ["Bun/1.4.4", 5000, 0],
  ["Mozilla/5.0 Gecko/20100101 Firefox/153.0", 5000, 0],
  ["Mozilla/5.0 Chrome/156.0 (not Node.js/1, not Bun/1)", 5000, 65],
])("with the standard hex functions, in %s", (userAgent, maxEncoded, minDecoded) => {
  const SIZES = [0, 1, 16, 32, 33, 64, 65, 5000];

  test("they are used where they win, and change no result", async () => {
    const used = { toHex: [], fromHex: [] };
    const wrap = (work, name) =>
      function (...args) {
        used[name]?.push(name === "toHex" ? this.length : args[0].length / 2);
        return work.apply(this, args);
      };
    const kit = await importInRuntime({ userAgent, wrap });
    // The self-tests are made first, and not counted.
    kit.encodeHex(kit.decodeHex("00"));
    for (const sizes of Object.values(used)) sizes.length = 0;
    for (const size of SIZES) {
      const hex = hexOf(random.bytes(size));
      const view = Buffer.from(`00${hex}00`, "hex").subarray(1, -1);
      expect([kit.encodeHex(view), kit.encodeHex(view, { upper: true })]).toEqual([
        hex,
        hex.toUpperCase(),
      ]);
      for (const text of [hex, Buffer.from(hex)]) {
        expect(kit.decodeHex(text)).toStrictEqual(new Uint8Array(view));
        const target = Buffer.alloc(size + 2);
        expect([kit.decodeHexInto(text, target, 1), hexOf(target)]).toEqual([size, `00${hex}00`]);
      }
    }
    expect([...new Set(used.toHex)]).toEqual(SIZES.filter((size) => size <= maxEncoded));
    expect([...new Set(used.fromHex)]).toEqual(SIZES.filter((size) => size >= minDecoded));
  });

  test("they change no error", async () => {
    const { decodeHex, decodeHexInto, encodeHex, GuidFormatError } = await importInRuntime({
      userAgent,
    });
    expectError(() => encodeHex(null), TypeError, "bytes: expected a Uint8Array, found null");
    expectError(
      () => encodeHex(new Int8Array(2)),
      TypeError,
      "bytes: expected a Uint8Array, found an Int8Array",
    );
    for (const size of SIZES) {
      const message = `Invalid hex: expected a hex digit at index ${2 * size + 1}, found "z" (U+007A)`;
      expectError(() => decodeHex(`${"00".repeat(size)}0z`), GuidFormatError, message);
      const target = new Uint8Array(size + 1);
      expectError(() => decodeHexInto(`${"ff".repeat(size)}0z`, target), GuidFormatError, message);
      expect(target).toEqual(new Uint8Array(size + 1));
    }
  });
});

test.each([
  [
    "a toHex that ignores a view's bounds",
    "toHex",
    function () {
      return this instanceof Uint8Array ? hexOf(this.buffer) : undefined;
    },
  ],
  [
    "a toHex that takes any array",
    "toHex",
    function () {
      return hexOf(Array.from(this));
    },
  ],
  [
    "a toHex that is wrong only for high bytes of long input",
    "toHex",
    function () {
      if (!(this instanceof Uint8Array)) return undefined;
      return hexOf(this.length < 64 ? this : this.map((byte) => byte & 0x7f));
    },
  ],
  [
    "a fromHex that drops a character's high bit only in long text",
    "fromHex",
    (text) => {
      const seen = text.length < 128 ? text : text.replaceAll("\xb0", "0");
      return /[^\da-f]/i.test(seen) ? JSON.parse("{") : Buffer.from(seen, "hex");
    },
  ],
  [
    "a fromHex that stops at a bad digit",
    "fromHex",
    (text) => new Uint8Array(Buffer.from(text, "hex")),
  ],
  [
    "a fromHex that takes a sign",
    "fromHex",
    (text) =>
      Uint8Array.from(text.match(/../g), (pair) =>
        /^[+\da-f]+$/i.test(pair) ? Number.parseInt(pair, 16) : JSON.parse("{"),
      ),
  ],
  [
    "a fromHex that reads the low byte of a character",
    "fromHex",
    (text) =>
      2 * Buffer.from(text, "hex").length === text.length
        ? Buffer.from(text, "hex")
        : JSON.parse("{"),
  ],
  [
    "a fromHex that refuses capitals",
    "fromHex",
    (text) => (/^[0-9a-f]*$/.test(text) ? Buffer.from(text, "hex") : JSON.parse("{")),
  ],
])("%s is not used", async (_, broken, replacement) => {
  const spy = vi.fn(replacement);
  const wrap = (work, name) => (name === broken ? spy : work);
  const { decodeHex, encodeHex } = await importInRuntime({ userAgent: "Bun/1", wrap });
  for (let count = 0; count < 3; count++) {
    expect(encodeHex(Uint8Array.of(1, 2, 3).subarray(1))).toBe("0203");
    expect(decodeHex("0203")).toStrictEqual(Uint8Array.of(2, 3));
    expect(() => encodeHex(Int8Array.of(2))).toThrow("expected a Uint8Array");
    expect(() => decodeHex("02z3")).toThrow("at index 2");
  }
  // No call follows those of the self-test.
  spy.mockClear();
  expect(encodeHex(decodeHex("0203"))).toBe("0203");
  expect(spy).not.toHaveBeenCalled();
});

test.each([
  ["a plain function", (work) => work],
  [
    "a method",
    (work) =>
      ({
        method(text) {
          return work.call(this, text);
        },
      }).method,
  ],
  ["a function that hides its source", (work) => new Proxy(work, {})],
])("a polyfill that is %s is never called", async (_, disguise) => {
  const spy = vi.fn();
  const wrap = (work, name) => (name.endsWith("Hex") ? spy : work);
  const kit = await importInRuntime({ userAgent: "Firefox/153.0", wrap, disguise });
  const hex = hexOf(random.bytes(700));
  expect(kit.encodeHex(kit.decodeHex(hex))).toBe(hex);
  expect(kit.decodeHexInto(hex, new Uint8Array(700))).toBe(700);
  expect(spy).not.toHaveBeenCalled();
});

test("fromHex gets only the strings of decodeHex", async () => {
  let spy;
  const wrap = (work, name) => {
    if (name === "fromHex") spy = vi.fn(work);
    return name === "fromHex" ? spy : work;
  };
  const { decodeHex, decodeHexInto } = await importInRuntime({ userAgent: "Bun/1", wrap });
  expect(decodeHex("cafe")).toBe(spy.mock.results.at(-1).value);
  spy.mockClear();
  decodeHexInto("ab".repeat(100), new Uint8Array(100));
  decodeHex(Buffer.from("cafe"));
  expect(spy).not.toHaveBeenCalled();
});

describe("Node's Buffer", () => {
  const { hexSlice } = Buffer.prototype;
  const SIZES = [...new Array(70).keys(), 8191, 8192, 8193, 20_001];
  const SOURCES = SIZES.map((size) => new Uint8Array(random.bytes(size + 2)).subarray(1, -1));

  /** A copy that has looked for its runtime while `Buffer` was this, and there was no toHex. */
  async function importWith(descriptor, userAgent) {
    const { encodeHex } = await importInRuntime({ userAgent, wrap: () => undefined });
    Object.defineProperty(globalThis, "Buffer", { ...descriptor, configurable: true });
    try {
      encodeHex(new Uint8Array(0));
    } finally {
      restoreRuntime();
    }
    return encodeHex;
  }

  const having = (method) => ({ value: { prototype: { hexSlice: method } } });
  const refuse = () => JSON.parse("{");

  test("is not Deno's, which is written in JavaScript", async () => {
    const spy = vi.fn(hexSlice);
    const encodeHex = await importWith(having(spy), "Deno/2.4.4");
    expect(SOURCES.map((bytes) => encodeHex(bytes))).toEqual(SOURCES.map(hexOf));
    expect(spy).not.toHaveBeenCalled();
  });

  test.each([undefined, "Node.js/22"])("is used where it wins, in %s", async (userAgent) => {
    const spy = vi.fn(hexSlice);
    const encodeHex = await importWith(having(spy), userAgent);
    spy.mockClear();
    for (const bytes of SOURCES) encodeHex(bytes);
    expect(spy.mock.contexts.map(({ length }) => length)).toEqual(
      SIZES.filter((size) => size > 10 && size !== 16),
    );
  });

  test.each([
    ["Node.js/26", [255, 33]],
    ["Bun/1.4.4", []],
  ])("beside toHex in %s, gets the sizes %j", async (userAgent, sizes) => {
    const { encodeHex } = await importInRuntime({ userAgent });
    const spy = vi.fn(hexSlice);
    Buffer.prototype.hexSlice = spy;
    for (const size of [32, 33]) expect(encodeHex(new Uint8Array(size))).toBe("00".repeat(size));
    expect(spy.mock.contexts.map(({ length }) => length)).toEqual(sizes);
  });

  test.each([
    ["is the real one", having(hexSlice)],
    ["is missing", { value: undefined }],
    ["is a polyfill", having(undefined)],
    ["throws when it is read", { get: refuse }],
    ["throws when it is called", having(refuse)],
    [
      "throws on long input",
      having(function (start, end) {
        return end > 40 ? refuse() : hexSlice.call(this, start, end);
      }),
    ],
    ["gives nonsense", having(() => "00")],
    [
      "ignores a view's bounds",
      having(function (start, end) {
        return hexSlice.call(new Uint8Array(this.buffer), start, end);
      }),
    ],
  ])("changes no result and no error, if it %s", async (_, descriptor) => {
    const encodeHex = await importWith(descriptor);
    expect(SOURCES.map((bytes) => encodeHex(bytes))).toEqual(SOURCES.map(hexOf));
    for (const [value, found] of [
      [null, "null"],
      ["a".repeat(40), `"${"a".repeat(40)}"`],
      [new Array(40).fill(1), "an Array"],
      [new Int8Array(40), "an Int8Array"],
      [new Uint16Array(40), "a Uint16Array"],
      [new Uint8ClampedArray(40), "a Uint8ClampedArray"],
    ])
      expectError(
        () => encodeHex(value),
        TypeError,
        `bytes: expected a Uint8Array, found ${found}`,
      );
  });
});
