// decodeHexInto over the runtime's own decoders, which are imitated here. test/runtimes runs the real ones.
import { afterEach, describe, expect, test, vi } from "vitest";
import { seededRandom } from "../../support/random.js";
import { hexOf } from "../../support/reference.js";
import { importInRuntime, restoreRuntime } from "../../support/runtime-imitation.js";

const random = seededRandom("hex into");

afterEach(restoreRuntime);

// A short text follows a long one, whose digits are then still in the decoder's buffers.
const SIZES = [0, 24, 25, 1024, 26, 8192, 27, 8193, 20_001, 8200, 28];

function expectRightResults({ decodeHexInto }) {
  for (const size of SIZES) {
    const hex = hexOf(random.bytes(size));
    const target = Buffer.alloc(size + 3, 0xee);
    for (const end of ["0z", "+1", "0\u0130", "\u01300", "0\xb0"]) {
      expect(() => decodeHexInto(hex + end, target, 1)).toThrow("Invalid hex");
      expect(hexOf(target)).toBe("ee".repeat(size + 3));
    }
    expect(decodeHexInto(hex.toUpperCase(), target, 1)).toBe(size);
    expect(hexOf(target)).toBe(`ee${hex}eeee`);
  }
}

describe.each([
  ["Node.js/26", "write"],
  ["Bun/1.4.4", "setFromHex"],
  ["Deno/2.9.6", "setFromHex"],
  [undefined, "setFromHex"],
  ["Mozilla/5.0 Gecko/20100101 Firefox/153.0", "setFromHex"],
  ["Mozilla/5.0 Chrome/156.0 (not Node.js/1, not Bun/1)", "setFromHex"],
])("in %s, which has %s", (userAgent, decoder) => {
  const importWith = (replace) =>
    importInRuntime({ userAgent, wrap: (work, name) => (name === decoder ? replace(work) : work) });

  test("it gets strings of more than 24 bytes, and changes no result or error", async () => {
    let spy;
    const kit = await importWith((work) => {
      spy = vi.fn(work);
      return spy;
    });
    expectRightResults(kit);
    spy.mockClear();
    const texts = [24, 25, 5000].map((size) => "ab".repeat(size));
    for (const text of [...texts, Buffer.from(texts[2])])
      kit.decodeHexInto(text, new Uint8Array(5000));
    expect(spy.mock.calls.map(([text]) => text)).toEqual(texts.slice(1));
  });

  const claimSuccess = (text) => (decoder === "write" ? text.length : { written: text.length / 2 });

  test.each([
    ["is missing", () => undefined],
    ["always throws", () => () => JSON.parse("{")],
    [
      "throws on long text",
      (work) =>
        function (text, ...rest) {
          return text.length > 100 ? JSON.parse("{") : work.call(this, text, ...rest);
        },
    ],
    [
      "decodes only the start of long text",
      (work) =>
        function (text, ...rest) {
          return work.call(this, text.slice(0, 100), ...rest);
        },
    ],
    ["writes nothing", () => (text) => claimSuccess(text)],
    [
      "takes a bad digit for zero",
      () =>
        function (text) {
          this.set(text.match(/../g).map((pair) => Number.parseInt(pair, 16)));
          return claimSuccess(text);
        },
    ],
  ])("our own decoder runs if it %s", async (_, replace) => {
    expectRightResults(await importWith(replace));
  });
});

test.each([
  [
    "setFromHex",
    "Firefox/153.0",
    function (text) {
      const bytes = Buffer.from(text, "hex");
      this.set(bytes);
      return { written: bytes.length };
    },
  ],
  [
    "write",
    "Node.js/26",
    function (text) {
      this.set(Buffer.from(text, "latin1"));
      return text.length;
    },
  ],
])(
  "a %s that reads only the low byte of a character is not used",
  async (broken, userAgent, replacement) => {
    const wrap = (work, name) => (name === broken ? replacement : work);
    expectRightResults(await importInRuntime({ userAgent, wrap }));
  },
);

test.each([
  ["Node.js/26", ["write"]],
  ["Bun/1.4.4", ["setFromHex"]],
])("in %s, a long string takes only the calls %j", async (userAgent, expected) => {
  const calls = [];
  const wrap = (work, name) =>
    function (...args) {
      calls.push(name);
      return work.apply(this, args);
    };
  const { decodeHexInto } = await importInRuntime({ userAgent, wrap });
  const decode = () => decodeHexInto("ab".repeat(100), new Uint8Array(100));
  // The first call runs the self-tests.
  decode();
  calls.length = 0;
  decode();
  expect(calls).toEqual(expected);
});
