// decodeHexInto over the runtime's own decoders, which are imitated here. test/runtimes runs the real ones.
import { afterEach, describe, expect, test, vi } from "vitest";
import { seededRandom } from "../support/random.js";
import { hexOf } from "../support/reference.js";
import { importInRuntime, restoreRuntime } from "../support/runtime-imitation.js";

const random = seededRandom("hex into");

afterEach(restoreRuntime);

// Some sizes are 1,024 apart, because those compete for one slot in the cache of views.
const SIZES = [0, 24, 25, 1024, 25, 1049, 25, 5000, 1049, 30];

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
  ["Node.js/26", "hexWrite"],
  ["Bun/1.4.4", "hexWrite"],
  ["Deno/2.9.6", "setFromHex"],
  ["Mozilla/5.0 Gecko/20100101 Firefox/153.0", "setFromHex"],
  ["Mozilla/5.0 Chrome/156.0 (not Node.js/1, not Bun/1)", "setFromHex"],
])("in %s, which has %s", (userAgent, decoder) => {
  const importWith = (replace) =>
    importInRuntime({ userAgent, wrap: (work, name) => (name === decoder ? replace(work) : work) });

  test("it decodes strings of more than 24 bytes, and changes no result or error", async () => {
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

  const claimSuccess = (bytes) =>
    decoder === "hexWrite" ? bytes.length : { written: bytes.length };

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
    [
      "writes nothing",
      () =>
        function () {
          return claimSuccess(this);
        },
    ],
    [
      "takes a bad digit for zero",
      () =>
        function (text) {
          this.set(text.match(/../g).map((pair) => Number.parseInt(pair, 16)));
          return claimSuccess(this);
        },
    ],
  ])("our own decoder runs if it %s", async (_, replace) => {
    expectRightResults(await importWith(replace));
  });
});

test("a setFromHex that reads only the low byte of a character is not used", async () => {
  function setFromHex(text) {
    return { written: Buffer.prototype.hexWrite.call(this, text, 0, this.length) };
  }
  const wrap = (work, name) => (name === "setFromHex" ? setFromHex : work);
  expectRightResults(await importInRuntime({ userAgent: "Firefox/153.0", wrap }));
});
