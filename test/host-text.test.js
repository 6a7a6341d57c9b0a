import { afterEach, expect, test, vi } from "vitest";
import { SAMPLE } from "./support/known-values.js";
import { hexOf } from "./support/reference.js";

afterEach(() => vi.unstubAllGlobals());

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
