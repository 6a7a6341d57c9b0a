import { createHash } from "node:crypto";
import { afterEach, expect, test, vi } from "vitest";
import { EncodeSize } from "../../../src/runtime/hex-sizes.js";
import { SAMPLE } from "../../support/known-values.js";
import { FORMATS, formatHex, hexOf } from "../../support/reference.js";
import {
  hideHexFunctions,
  importInRuntime,
  restoreRuntime,
} from "../../support/runtime-imitation.js";

afterEach(() => {
  restoreRuntime();
  vi.restoreAllMocks();
});

const LONG_HEX = SAMPLE.rfc.repeat(50);

test.each([
  ["decodeHex", "encodeInto", (kit) => kit.decodeHex(LONG_HEX)],
  ["parseGuids", "encodeInto", (kit) => kit.parseGuids(`\ufeff${`${SAMPLE.text}\n`.repeat(50)}`)],
  ["encodeHex", "decode", (kit) => kit.encodeHex(Buffer.from(LONG_HEX, "hex"))],
])("%s gives long text to the runtime's %s", async (_, method, work) => {
  vi.resetModules();
  hideHexFunctions();
  const kit = await import("guidkit");
  const spy = vi.spyOn((method === "decode" ? TextDecoder : TextEncoder).prototype, method);
  work(kit);
  expect(Math.max(...spy.mock.calls.map(([{ length }]) => length))).toBeGreaterThan(1000);
});

test("short text does not go to the runtime, which is slow to start", async () => {
  const calls = [];
  const wrap =
    (work, name) =>
    (...args) =>
      calls.push(name) && work(...args);
  const { guidFromHash, guidV5, md5, parseGuids } = await importInRuntime({ wrap });
  for (const encoding of ["utf-8", "utf-16le"]) {
    guidV5(SAMPLE.text, "José", { encoding });
    guidFromHash(md5, "José", { encoding });
  }
  parseGuids(SAMPLE.text);
  expect(calls).toEqual([]);
});

test.each([
  ["no TextEncoder", undefined],
  ["a TextEncoder without encodeInto", class {}],
])("long text works with no TextDecoder and %s", async (_, TextEncoder) => {
  vi.resetModules();
  hideHexFunctions();
  const { decodeHex, encodeHex, parseGuids } = await import("guidkit");
  vi.stubGlobal("TextEncoder", TextEncoder);
  vi.stubGlobal("TextDecoder", undefined);
  // This fills each chunk of the encoder several times, whatever their size.
  const count = EncodeSize.Chunk / 2;
  const hex = SAMPLE.rfc.repeat(count);
  expect(encodeHex(Buffer.from(hex, "hex"))).toBe(hex);
  expect(hexOf(decodeHex(hex))).toBe(hex);
  expect(hexOf(parseGuids(`${SAMPLE.text}\n`.repeat(count), { order: "rfc" }))).toBe(hex);
});

test("a TextDecoder that ignores a view's bounds changes no result", async () => {
  vi.resetModules();
  hideHexFunctions();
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
  const { guidV3, guidV5, NAMESPACE_DNS } = await importInRuntime({ wrap });
  // From Python's uuid.uuid5 and uuid.uuid3.
  expect(`${guidV5(NAMESPACE_DNS, "x".repeat(1000))}`).toBe("f6d12730-a238-51ed-bf69-3689855f9bbf");
  expect(`${guidV3(NAMESPACE_DNS, "é😀x".repeat(2000))}`).toBe(
    "3ddee892-12d4-3598-ab4f-b57f37277687",
  );
});

const refuse = () => {
  throw new TypeError("Not here");
};

/** Each takes the real function, and gives a polyfill that looks right on ASCII that fits. */
const POLYFILLS = {
  "an encodeInto that reports bytes as read": (work) => (text, view) => ({
    read: work(text, view).written,
  }),
  "an encodeInto that reports all as read": (work) => (text, view) =>
    work(text, view) && { read: text.length },
  "an encodeInto that cuts a character in two": () => (text, view) => ({
    read: `${Buffer.from(text).subarray(0, Buffer.from(text).copy(view))}`.length,
  }),
  "an encodeInto that throws on a short target": (work) => (text, view) =>
    Buffer.byteLength(text) > view.length ? refuse() : work(text, view),
  "an encodeInto that throws on long text": (work) => (text, view) =>
    text.length > 9 ? refuse() : work(text, view),
  "a decode that drops the high bit": () => (bytes) => Buffer.from(bytes).toString("ascii"),
  "a decode that throws on long text": (work) => (bytes) =>
    bytes.length > 9 ? refuse() : work(bytes),
};

function expectRightAnswers({ encodeHex, findGuids, guidV5, NAMESPACE_DNS }) {
  const digestOf = (name) =>
    createHash("sha1").update(NAMESPACE_DNS.toBytes("rfc")).update(name).digest("hex");
  const long = "x".repeat(100);
  for (const name of [long, `é${long}a`, `é${long}b`, `${long}é`])
    expect(guidV5(NAMESPACE_DNS, name).toString("N").slice(20)).toBe(digestOf(name).slice(20, 32));
  expect(encodeHex(Buffer.from(long))).toBe("78".repeat(100));
  // With its high bit dropped, the last byte would be a digit.
  const found = findGuids(Buffer.from(`${SAMPLE.text}\xb0`, "latin1"));
  expect(Array.from(found, ({ guid }) => `${guid}`)).toEqual([SAMPLE.text]);
}

test.each(Object.entries(POLYFILLS))("%s changes no result", async (title, polyfill) => {
  const wrap = (work, name) => (title.includes(name) ? polyfill(work) : work);
  expectRightAnswers(await importInRuntime({ wrap }));
});

test("nor does a runtime whose constructors and navigator throw", async () => {
  const kit = await importInRuntime({});
  for (const name of ["TextEncoder", "TextDecoder"]) {
    vi.stubGlobal(
      name,
      class {
        constructor() {
          refuse();
        }
      },
    );
  }
  vi.stubGlobal("navigator", new Proxy({}, { get: refuse }));
  expectRightAnswers(kit);
  expect(hexOf(kit.decodeHex(SAMPLE.rfc))).toBe(SAMPLE.rfc);
  expect(kit.guidV4().version).toBe(4);
});

test.each([
  ["Bun/1.4.4", true],
  ["Node.js/24", false],
  ["Mozilla/5.0 (not Bun/1)", false],
  [undefined, false],
])("in %s, format D comes from the runtime's decoder: %s", async (userAgent, isDecoded) => {
  const decoded = [];
  const wrap = (work) => (input) => decoded.push(work(input)) && decoded.at(-1);
  const guid = (await importInRuntime({ userAgent, wrap })).Guid.parse(SAMPLE.text);
  expect(FORMATS.map((format) => guid.toString(format))).toEqual(
    FORMATS.map((format) => formatHex(SAMPLE.rfc, format)),
  );
  expect(decoded.includes(SAMPLE.text)).toBe(isDecoded);
});
