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
  ["Mozilla/5.0 Chrome/156.0", "setFromHex"],
])("in %s, which has %s", (userAgent, decoder) => {
  const importWith = (replace) =>
    importInRuntime({ userAgent, wrap: (work, name) => (name === decoder ? replace(work) : work) });

  test("it changes no result or error", async () => {
    expectRightResults(await importWith((work) => work));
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

test("a setFromHex that misreads upper case is not used", async () => {
  const misreading = (work) =>
    function (text) {
      return work.call(this, text.replace(/[A-F]/g, "0"));
    };
  const wrap = (work, name) => (name === "setFromHex" ? misreading(work) : work);
  expectRightResults(await importInRuntime({ wrap }));
});

test("a polyfill of setFromHex is not used, even next to a built-in fromHex", async () => {
  const kit = await importInRuntime({});
  const polyfill = vi.fn();
  Uint8Array.prototype.setFromHex = polyfill;
  expectRightResults(kit);
  expect(polyfill).not.toHaveBeenCalled();
});
