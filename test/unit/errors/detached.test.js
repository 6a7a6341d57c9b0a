// A view of memory that is gone has a length of 0, and must not be taken for an empty array.
import * as kit from "guidkit";
import * as text from "guidkit/text";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";

const { Guid } = kit;
const guid = Guid.parse(SAMPLE.text);
const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

const LOST_VIEWS = {
  "WebAssembly memory that has grown"() {
    const memory = new WebAssembly.Memory({ initial: 1 });
    const bytes = new Uint8Array(memory.buffer, 16, 16);
    memory.grow(1);
    return bytes;
  },
  "a Buffer that was transferred"() {
    const bytes = Buffer.from(new ArrayBuffer(16));
    detach(bytes);
    return bytes;
  },
  "a transferred array whose length is out of date, as in Node 20's optimized code"() {
    const bytes = new Uint8Array(16);
    detach(bytes);
    return Object.defineProperty(bytes, "length", { value: 16 });
  },
  "a buffer that has shrunk"() {
    const bytes = new Uint8Array(new ArrayBuffer(32, { maxByteLength: 32 }), 16, 16);
    bytes.buffer.resize(20);
    return bytes;
  },
};

const ACCEPT_EMPTY = [
  kit.encodeHex,
  kit.decodeHex,
  (bytes) => kit.encodeHexInto(bytes, new Uint8Array(32)),
  (bytes) => kit.encodeHexInto(new Uint8Array(0), bytes),
  (bytes) => kit.decodeHexInto(bytes, new Uint8Array(8)),
  (bytes) => kit.decodeHexInto("", bytes),
  kit.parseGuids,
  kit.formatGuids,
  (bytes) => [...kit.findGuids(bytes)],
  kit.md5,
  kit.sha1,
  kit.guidFromJavaName,
  (bytes) => kit.guidFromHash(kit.md5, bytes),
  ...[
    kit.guidV3,
    kit.guidV5,
    text.guidV3,
    text.guidV5,
    kit.nameBased({ version: 5, hash: kit.sha1 }),
  ].map((derive) => (bytes) => derive(SAMPLE.text, bytes)),
];
const NEED_BYTES = [
  Guid.fromBytes,
  Guid.parseUtf8,
  text.fromBytes,
  kit.guidV8,
  (bytes) => Guid.read(bytes, 0),
  (bytes) => Guid.fromFields(1, 2, 3, bytes),
  (bytes) => guid.write(bytes),
  (bytes) => guid.formatInto(bytes),
  (bytes) => kit.guidFromHash(() => bytes, ""),
];

const CAUSE = "found a view of memory that is detached or has shrunk";

describe.each(Object.entries(LOST_VIEWS))("a view of %s", (_, makeView) => {
  test.each([...ACCEPT_EMPTY, ...NEED_BYTES])("is rejected by function %#", (work) => {
    const { name, message } = errorOf(() => work(makeView()));
    expect([name, message]).toEqual(["TypeError", expect.stringContaining(CAUSE)]);
  });

  test("is rejected by an asynchronous function", async () => {
    const v5 = kit.nameBasedAsync({ version: 5, hash: async (data) => kit.sha1(data) });
    await expect(v5(guid, makeView())).rejects.toThrow(CAUSE);
  });
});

test.each(ACCEPT_EMPTY)("an array that is really empty is valid in function %#", (work) => {
  for (const bytes of [new Uint8Array(0), Buffer.alloc(0), new Uint8Array(4).subarray(4)])
    expect(() => work(bytes)).not.toThrow();
});

test.each([0, 1])("findGuids throws if its input is detached after %i ids", (count) => {
  const bytes = new TextEncoder().encode(`${SAMPLE.text}\n`.repeat(5000));
  const found = kit.findGuids(bytes);
  if (count > 0) found.next();
  detach(bytes);
  expect(() => [...found]).toThrow(`text: expected a Uint8Array, ${CAUSE}`);
});
