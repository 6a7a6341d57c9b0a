import { createHash } from "node:crypto";
import { afterEach, describe, expect, test, vi } from "vitest";
import { expectError } from "../support/assertions.js";
import { hideHexFunctions, importInHost, restoreHost } from "../support/hosts.js";
import { SAMPLE } from "../support/known-values.js";
import { seededRandom } from "../support/random.js";
import { FORMATS, formatHex, hexOf } from "../support/reference.js";

const random = seededRandom("host");

afterEach(() => {
  restoreHost();
  vi.restoreAllMocks();
});

test("long text goes through the host, and short text does not", async () => {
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
  // The trials come first.
  expect(counts(SAMPLE.rfc.repeat(5))).toEqual([[1, 1, 2, 160, 160, 165], 2]);
});

test("a long ASCII name takes one copy of the host's, in either encoding", async () => {
  const lengths = [];
  const wrap = (work, name) =>
    name === "encodeInto" ? (text, view) => lengths.push(text.length) && work(text, view) : work;
  const { guidFromHash, md5 } = await importInHost({ wrap });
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
  const hex = SAMPLE.rfc.repeat(1000);
  expect(encodeHex(Buffer.from(hex, "hex"))).toBe(hex);
  expect(hexOf(decodeHex(hex))).toBe(hex);
  expect(hexOf(parseGuids(`${SAMPLE.text}\n`.repeat(1000), { order: "rfc" }))).toBe(hex);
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
  const { guidV3, guidV5, NAMESPACE_DNS } = await importInHost({ wrap });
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
  expectRightAnswers(await importInHost({ userAgent: "Node.js/24", wrap }));
});

test("nor does a host whose constructors and navigator throw", async () => {
  const kit = await importInHost({});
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
  "in %s, the five formats take %i calls of the decoder, with its trial",
  async (userAgent, count) => {
    const calls = [];
    const wrap = (work, name) => (input) => calls.push(name) && work(input);
    const guid = (await importInHost({ userAgent, wrap })).Guid.parse(SAMPLE.text);
    expect(FORMATS.map((format) => guid.toString(format))).toEqual(
      FORMATS.map((format) => formatHex(SAMPLE.rfc, format)),
    );
    expect(calls).toHaveLength(count);
  },
);

describe.each([
  // The largest sizes, of those tried, that go to toHex, and the smallest that go to fromHex.
  ["Node.js/26", 128, undefined],
  ["Bun/1.4.4", 5000, 0],
  ["Mozilla/5.0 Gecko/20100101 Firefox/153.0", 5000, 0],
  ["Mozilla/5.0 Chrome/156.0 (not Node.js/1, not Bun/1)", 5000, 128],
])("with the standard hex functions, in %s", (userAgent, maxEncoded, minDecoded) => {
  const SIZES = [0, 1, 16, 127, 128, 129, 5000];

  test("they are used where they win, and change no result", async () => {
    const used = { toHex: [], fromHex: [] };
    const wrap = (work, name) =>
      function (...args) {
        used[name]?.push(name === "toHex" ? this.length : args[0].length / 2);
        return work.apply(this, args);
      };
    const kit = await importInHost({ userAgent, wrap });
    // The trials are made first, and not counted.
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
    const { decodeHex, decodeHexInto, encodeHex, GuidFormatError } = await importInHost({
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
  const { decodeHex, encodeHex } = await importInHost({ userAgent: "Bun/1", wrap });
  for (let count = 0; count < 3; count++) {
    expect(encodeHex(Uint8Array.of(1, 2, 3).subarray(1))).toBe("0203");
    expect(decodeHex("0203")).toStrictEqual(Uint8Array.of(2, 3));
    expect(() => decodeHex("02z3")).toThrow("at index 2");
  }
  expect(spy.mock.calls.length).toBeLessThanOrEqual(4);
});

test("fromHex gets strings alone, and of decodeHexInto only long ones", async () => {
  const wrap = (work, name) => (name === "fromHex" ? vi.fn(work) : work);
  const { decodeHex, decodeHexInto } = await importInHost({ userAgent: "Bun/1", wrap });
  expect(decodeHex("cafe")).toBe(Uint8Array.fromHex.mock.results.at(-1).value);
  Uint8Array.fromHex.mockClear();
  const [short, long] = [96, 97].map((size) => "ab".repeat(size));
  for (const text of [short, long, Buffer.from(long)]) decodeHexInto(text, new Uint8Array(97));
  decodeHex(Buffer.from(long));
  expect(Uint8Array.fromHex.mock.calls).toEqual([[long]]);
});
