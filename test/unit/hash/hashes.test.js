import { createHash } from "node:crypto";
import { md5, sha1 } from "guidkit";
import { describe, expect, test } from "vitest";
import { expectError } from "../../support/assertions.js";
import { seededRandom } from "../../support/random.js";
import { hexOf } from "../../support/reference.js";

const data = seededRandom("hashes").bytes(20_000);

describe.each([
  ["md5", md5],
  ["sha1", sha1],
])("%s", (name, hash) => {
  const expectAgreement = (bytes) =>
    expect(hexOf(hash(bytes))).toBe(createHash(name).update(bytes).digest("hex"));

  test("agrees with node:crypto at every length up to 1,100 bytes", () => {
    for (let size = 0; size <= 1100; size++) expectAgreement(data.subarray(3, 3 + size));
  });

  test("agrees with node:crypto on long input", () => {
    for (const size of [4095, 4096, 4097, 8192, 8247, 8248, 50_003])
      expectAgreement(Buffer.alloc(size, data));
  });

  test("returns an array of its own", () => {
    const first = hash(data);
    const before = hexOf(first);
    hash(new Uint8Array());
    expect(hexOf(first.buffer)).toBe(before);
  });

  test("takes bytes only", () => {
    expectError(() => hash("abc"), TypeError, 'data: expected a Uint8Array, found "abc"');
  });
});
