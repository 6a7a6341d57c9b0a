// The huge cases: `npm run test:slow`.
import { createHash } from "node:crypto";
import { decodeHexInto, guidSqlServer, guidV1, guidV4, guidV6, guidV7, md5, sha1 } from "guidkit";
import { expect, test } from "vitest";

const COUNT = 1_000_000;

test.each(Object.entries({ guidV1, guidV4, guidV6, guidV7, guidSqlServer }))(
  "a million ids of %s are distinct",
  (_, generate) => {
    const seen = new Set();
    for (let count = 0; count < COUNT; count++) seen.add(generate().toString());
    expect(seen.size).toBe(COUNT);
  },
);

test.each(Object.entries({ md5, sha1 }))(
  "%s agrees with node:crypto past 2 ** 32 bits",
  (name, hash) => {
    const data = new Uint8Array(2 ** 29 + 5);
    expect(Buffer.from(hash(data))).toEqual(createHash(name).update(data).digest());
  },
);

test("decodeHexInto agrees with Buffer on megabytes", () => {
  const text = "00ff7a".repeat(1_000_000);
  const target = Buffer.alloc(text.length / 2);
  decodeHexInto(text, target);
  expect(target.equals(Buffer.from(text, "hex"))).toBe(true);
});
