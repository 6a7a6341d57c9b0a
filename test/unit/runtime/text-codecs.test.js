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

test("long text goes through the runtime, and short text does not", async () => {
  vi.resetModules();
  hideHexFunctions();
  const { decodeHex, encodeHex, guidV5, parseGuids } = await import("guidkit");
  const encodeInto = vi.spyOn(TextEncoder.prototype, "encodeInto");
  const decode = vi.spyOn(TextDecoder.prototype, "decode");
  const counts = (hex) => {
    guidV5(SAMPLE.text, encodeHex(decodeHex(hex)));
    parseGuids(`\ufeff${hex.replace(/.{32}/g, "$&\n")}`);
    return [encodeInto.mock.results.map(({ value }) => value.read), decode.mock.calls.length];
  };
  expect(counts(SAMPLE.rfc)).toEqual([[], 0]);
  // The self-tests come first.
  expect(counts(SAMPLE.rfc.repeat(5))).toEqual([[1, 1, 2, 160, 160, 165], 2]);
});

test("a long ASCII name takes one copy of the runtime's, in either encoding", async () => {
  const lengths = [];
  const wrap = (work, name) =>
    name === "encodeInto" ? (text, view) => lengths.push(text.length) && work(text, view) : work;
  const { guidFromHash, md5 } = await importInRuntime({ wrap });
  for (const encoding of ["utf-8", "utf-16le"])
    for (const length of [63, 64, 191, 192]) guidFromHash(md5, "x".repeat(length), { encoding });
  expect(lengths).toEqual([2, 2, 2, 64, 191, 192, 192]);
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
  ["Bun/1.4.4", 3],
  ["Node.js/24", 2],
  ["Mozilla/5.0 (not Bun/1)", 2],
  [undefined, 2],
])(
  "in %s, the five formats take %i calls of the decoder, with its self-test",
  async (userAgent, count) => {
    const calls = [];
    const wrap = (work, name) => (input) => calls.push(name) && work(input);
    const guid = (await importInRuntime({ userAgent, wrap })).Guid.parse(SAMPLE.text);
    expect(FORMATS.map((format) => guid.toString(format))).toEqual(
      FORMATS.map((format) => formatHex(SAMPLE.rfc, format)),
    );
    expect(calls).toHaveLength(count);
  },
);
