import fc from "fast-check";
import { decodeHex, decodeHexInto, encodeHex, encodeHexInto, GuidFormatError } from "guidkit";
import { expect, test } from "vitest";
import { DecodeSize, EncodeSize } from "../../../src/runtime/hex-sizes.js";
import { errorOf, expectError } from "../../support/assertions.js";
import { seededRandom } from "../../support/random.js";
import { hexOf } from "../../support/reference.js";

const random = seededRandom("hex");

function expectAgreement(bytes, upper) {
  const text = upper ? hexOf(bytes).toUpperCase() : hexOf(bytes);
  expect(encodeHex(bytes, { upper })).toBe(text);
  const digits = Buffer.alloc(text.length + 2, "*");
  expect(encodeHexInto(bytes, digits, 1, { upper })).toBe(text.length);
  expect(digits.toString()).toBe(`*${text}*`);
  for (const input of [text, digits.subarray(1, -1)]) {
    expect(hexOf(decodeHex(input))).toBe(hexOf(bytes));
    const target = Buffer.alloc(bytes.length + 2, 0xee);
    expect(decodeHexInto(input, target, 1)).toBe(bytes.length);
    expect(hexOf(target)).toBe(`ee${hexOf(bytes)}ee`);
  }
}

test("agrees with Buffer", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200, size: "max" }), fc.boolean(), expectAgreement),
    { seed: 1 },
  );
});

test("agrees with Buffer at every short size", () => {
  for (let size = 0; size <= 130; size++) expectAgreement(random.bytes(size), size % 3 === 0);
});

test("long hex may be all zeros", () => expectAgreement(new Uint8Array(200), false));

test.each([0, 4095, 4096, 4097, 8191, 8192, 8193, 40_001, 20_000])(
  "agrees with Buffer on %i bytes",
  (size) => {
    expectAgreement(Buffer.alloc(size, random.bytes(1009)), size % 2 === 1);
  },
);

test("the decoder's chunk is a power of two, as its bit mask needs", () => {
  expect(Math.log2(DecodeSize.Chunk) % 1).toBe(0);
});

// Node accepts more arguments than some other engines do, so a run in Node cannot show this limit.
test("the encoder's chunk is even, and its digits fit in the arguments of one call", () => {
  expect(EncodeSize.Chunk % 2).toBe(0);
  expect(2 * EncodeSize.Chunk).toBeLessThanOrEqual(16_384);
});

test.each([16, 30_000])("input and output may share memory (%i bytes)", (size) => {
  const bytes = random.bytes(size);
  const memory = Buffer.alloc(3 * size);
  memory.set(bytes);
  encodeHexInto(memory.subarray(0, size), memory);
  expect(memory.toString("latin1", 0, 2 * size)).toBe(hexOf(bytes));
  decodeHexInto(memory.subarray(0, 2 * size), memory, size);
  expect(hexOf(memory.subarray(size, 2 * size))).toBe(hexOf(bytes));
});

test.each([1, 16, 24, 25, 100, 101])(
  "the target may start anywhere in the input (%i bytes)",
  (size) => {
    const bytes = random.bytes(size);
    for (let offset = 0; offset <= 4 * size; offset++) {
      const memory = Buffer.alloc(6 * size);
      memory.set(bytes, 2 * size);
      encodeHexInto(memory.subarray(2 * size, 3 * size), memory, offset);
      expect(memory.toString("latin1", offset, offset + 2 * size)).toBe(hexOf(bytes));
      decodeHexInto(memory.subarray(offset, offset + 2 * size), memory, 2 * size);
      expect(hexOf(memory.subarray(2 * size, 3 * size))).toBe(hexOf(bytes));
    }
  },
);

test.each([16, 8193, 30_000])(
  "two SharedArrayBuffers may hold the same memory (%i bytes)",
  (size) => {
    const bytes = random.bytes(size);
    const memory = Buffer.from(new SharedArrayBuffer(3 * size));
    const alias = new Uint8Array(structuredClone(memory.buffer));
    memory.set(bytes);
    encodeHexInto(alias.subarray(0, size), memory);
    expect(memory.toString("latin1", 0, 2 * size)).toBe(hexOf(bytes));
    decodeHexInto(alias.subarray(0, 2 * size), memory, size);
    expect(hexOf(memory.subarray(size, 2 * size))).toBe(hexOf(bytes));
  },
);

test.each([
  ["abc", 3, "found the end; the length is odd"],
  ["abzc", 2, 'found "z" (U+007A)'],
  ["0xa", 1, 'found "x" (U+0078); remove the 0x prefix'],
  ["0XAB", 1, 'found "X" (U+0058); remove the 0x prefix'],
  ["1xab", 1, 'found "x" (U+0078)'],
  ["00xa", 2, 'found "x" (U+0078)'],
  ["0zx0", 1, 'found "z" (U+007A)'],
  ["ca:fe", 2, 'found ":" (U+003A); remove the separators between the bytes'],
  ["CA, FE", 2, 'found "," (U+002C); remove the separators between the bytes'],
  ["c-afe", 1, 'found "-" (U+002D)'],
  ["caz-f", 2, 'found "z" (U+007A)'],
  ["  cafe", 0, 'found " " (U+0020)'],
  ["cafe  ", 4, 'found " " (U+0020)'],
  ["0İ00", 1, 'found "İ" (U+0130)'],
  ["00😀", 2, 'found "😀" (U+1F600)'],
  [`${"0".repeat(20_001)} `, 20_001, 'found " " (U+0020)'],
])("throws where Buffer cuts, and writes nothing: %#", (text, index, found) => {
  for (const input of [text, Buffer.from(text)]) {
    const target = Buffer.alloc(input.length, 0xee);
    const message = `Invalid hex: expected a hex digit at index ${index}, ${found}`;
    expectError(() => decodeHex(input), GuidFormatError, message);
    expect(errorOf(() => decodeHexInto(input, target)).index).toBe(index);
    expect(hexOf(target)).toBe("ee".repeat(input.length));
  }
});

const two = new Uint8Array(2);
test.each([
  [() => encodeHex([1]), TypeError, "bytes: expected a Uint8Array, found an Array"],
  [() => encodeHexInto("ab", two), TypeError, 'bytes: expected a Uint8Array, found "ab"'],
  [() => encodeHexInto(two, new Uint8Array(4), 1), RangeError, "target: expected 5 bytes, found 4"],
  [() => decodeHex(12), TypeError, "text: expected a string or a Uint8Array, found 12"],
  [() => decodeHexInto("abcd", two, 1), RangeError, "target: expected 3 bytes, found 2"],
])("bad arguments %#", expectError);
