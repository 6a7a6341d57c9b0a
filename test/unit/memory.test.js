import { decodeHexInto, encodeHexInto, Guid, guidFromHash, parseGuids } from "guidkit";
import { expect, test, vi } from "vitest";
import { allocationsOf } from "../support/allocations.js";
import { callsOf } from "../support/assertions.js";
import { SAMPLE } from "../support/known-values.js";

/** The first call may create the buffers that later calls reuse. */
function allocationsOfSecondCall(work) {
  work();
  return allocationsOf(work);
}

function decoding(size) {
  const [text, target] = [new Uint8Array(2 * size).fill(0x61), new Uint8Array(size)];
  return () => decodeHexInto(text, target);
}

test.each([
  [32, 16, "under"],
  [100, 24, "under"],
  [101, 24, "over"],
  [100, 25, "over"],
])("first encoding %i bytes and decoding %i takes %s 20 KB", async (encoded, decoded, side) => {
  vi.resetModules();
  const kit = await import("guidkit");
  const [bytes, target] = [new Uint8Array(encoded), new Uint8Array(2 * encoded)];
  const sizes = allocationsOf(() => {
    kit.encodeHexInto(bytes, target);
    kit.decodeHexInto("00".repeat(decoded), target);
  });
  expect(sizes.reduce((sum, size) => sum + size) < 20_000 ? "under" : "over").toBe(side);
});

test.each([100, 10_000, 2_000_000])("decodeHexInto reuses its buffers for %i bytes", (size) => {
  expect(allocationsOfSecondCall(decoding(size))).toEqual([]);
});

test("decodeHexInto does not keep a buffer of more than 2 MiB", () => {
  expect(allocationsOfSecondCall(decoding(2_100_000))).toEqual([2_100_000]);
});

test("a short text does not make decodeHexInto drop its large buffer", () => {
  const [long, short] = [decoding(10_000), decoding(100)];
  expect(allocationsOfSecondCall(() => [long(), short()])).toEqual([]);
});

test("encodeHexInto copies its input only if that is long, and may overlap the target", () => {
  const [plain, shared] = [ArrayBuffer, SharedArrayBuffer].map((Memory) => new Memory(20_000));
  const copiesOf = (memory, size) =>
    allocationsOfSecondCall(() => encodeHexInto(Buffer.from(memory, 0, size), Buffer.from(plain)));
  expect([
    copiesOf(new ArrayBuffer(10_000), 10_000),
    copiesOf(shared, 10_000),
    copiesOf(plain, 1000),
    copiesOf(plain, 10_000),
  ]).toEqual([[], [], [], [10_000]]);
});

test("parseGuids allocates only its result if all lines have the same length", () => {
  const list = Buffer.from(`\n\n${`${SAMPLE.text}\n`.repeat(100)}`);
  expect(allocationsOfSecondCall(() => parseGuids(list))).toEqual([1600]);
});

test("parseGuids enlarges its result at most once if the lines get shorter", () => {
  const lines = [100, 60, 32].map((width) => `${SAMPLE.rfc.padEnd(width)}\n`.repeat(100));
  const list = Buffer.from(lines.join(""));
  const sizes = allocationsOfSecondCall(() => parseGuids(list));
  // The first estimate is too small, the second is enough, and the result has the exact size.
  expect(sizes.map((size) => Math.sign(size - 300 * 16))).toEqual([-1, 1, 0]);
});

test.each([
  ["x", 1000, "utf-16le"],
  ["x", 10, "utf-8"],
  ["x", 100_000, "utf-8"],
  ["я", 1000, "utf-8"],
])(
  "a name of %s, %i times in %s, needs no memory but the hash's input",
  (letter, count, encoding) => {
    const [name, digest] = [letter.repeat(count), new Uint8Array(16)];
    const work = () => guidFromHash(() => digest, name, { encoding });
    expect(allocationsOfSecondCall(work)).toEqual([Buffer.byteLength(name, encoding)]);
  },
);

test("encodeHexInto makes no new view for a few hundred bytes, and keeps none for thousands", () => {
  const target = new Uint8Array(8000);
  const viewsOfSecondCall = (size) => {
    const encode = () => encodeHexInto(new Uint8Array(size), target);
    encode();
    return callsOf(Uint8Array.prototype, "subarray", encode);
  };
  expect([101, 256, 4000].map(viewsOfSecondCall)).toEqual([0, 0, 1]);
});

test("Guid.fromBytes does not copy its bytes", () => {
  const bytes = new Uint8Array(16);
  expect(allocationsOf(() => Guid.fromBytes(bytes))).toEqual([]);
});
