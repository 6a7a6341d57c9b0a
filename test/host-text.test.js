import { afterEach, expect, test, vi } from "vitest";
import { SAMPLE } from "./support/known-values.js";
import { hexOf } from "./support/reference.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test("long text goes through the host, and short text does not", async () => {
  vi.resetModules();
  const { decodeHex, encodeHex, guidV5, parseGuids } = await import("guidkit");
  const encodeInto = vi.spyOn(TextEncoder.prototype, "encodeInto");
  const decode = vi.spyOn(TextDecoder.prototype, "decode");
  const counts = (hex) => {
    guidV5(SAMPLE.text, encodeHex(decodeHex(hex)));
    parseGuids(`\ufeff${hex.replace(/.{32}/g, "$&\n")}`);
    return [encodeInto.mock.results.map(({ value }) => value.read), decode.mock.calls.length];
  };
  expect(counts(SAMPLE.rfc)).toEqual([[], 0]);
  expect(counts(SAMPLE.rfc.repeat(2))).toEqual([[64, 64, 66], 1]);
});

test.each([
  ["no TextEncoder", undefined],
  ["a TextEncoder without encodeInto", class {}],
])("long text works with no TextDecoder and %s", async (_, TextEncoder) => {
  vi.resetModules();
  const { decodeHex, encodeHex, parseGuids } = await import("guidkit");
  vi.stubGlobal("TextEncoder", TextEncoder);
  vi.stubGlobal("TextDecoder", undefined);
  const hex = SAMPLE.rfc.repeat(1000);
  expect(encodeHex(Buffer.from(hex, "hex"))).toBe(hex);
  expect(hexOf(decodeHex(hex))).toBe(hex);
  expect(hexOf(parseGuids(`${SAMPLE.text}\n`.repeat(1000), { order: "rfc" }))).toBe(hex);
});

test("a TextDecoder that ignores a view's bounds changes no result", async () => {
  vi.resetModules();
  const { encodeHex } = await import("guidkit");
  vi.stubGlobal(
    "TextDecoder",
    class {
      decode = (view) => Buffer.from(view.buffer).toString();
    },
  );
  for (const count of [1000, 10]) {
    const hex = SAMPLE.rfc.repeat(count);
    expect(encodeHex(Buffer.from(hex, "hex"))).toBe(hex);
  }
});
