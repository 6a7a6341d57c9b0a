import { afterEach, expect, test, vi } from "vitest";
import { importInHost } from "../support/hosts.js";
import { SAMPLE } from "../support/known-values.js";
import { FORMATS, formatHex, hexOf } from "../support/reference.js";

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
  // The first call of each is its trial.
  expect(counts(SAMPLE.rfc.repeat(4))).toEqual([[1, 128, 128, 132], 2]);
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

test.each([
  ["writes at the start of the buffer", (view) => new Uint8Array(view.buffer)],
  ["writes past the view's end", (view) => new Uint8Array(view.buffer, view.byteOffset)],
])("a TextEncoder that %s changes no id", async (_, widen) => {
  const wrap = (work, name) =>
    name === "encodeInto" ? (text, view) => work(text, widen(view)) : work;
  const { guidV3, guidV5, NAMESPACE_DNS } = await importInHost({ wrap });
  // From Python's uuid.uuid5 and uuid.uuid3.
  expect(`${guidV5(NAMESPACE_DNS, "x".repeat(1000))}`).toBe("f6d12730-a238-51ed-bf69-3689855f9bbf");
  expect(`${guidV3(NAMESPACE_DNS, "é😀x".repeat(2000))}`).toBe(
    "3ddee892-12d4-3598-ab4f-b57f37277687",
  );
});

test.each([
  ["Bun/1.4.4", 1 + FORMATS.length],
  ["Node.js/24", 0],
  ["Mozilla/5.0 (not Bun/1)", 0],
  [undefined, 0],
])("in %s, a GUID's text takes %i calls of the decoder", async (userAgent, count) => {
  const calls = [];
  const wrap = (work, name) => (input) => calls.push(name) && work(input);
  const guid = (await importInHost({ userAgent, wrap })).Guid.parse(SAMPLE.text);
  expect(FORMATS.map((format) => guid.toString(format))).toEqual(
    FORMATS.map((format) => formatHex(SAMPLE.rfc, format)),
  );
  expect(calls).toHaveLength(count);
});
