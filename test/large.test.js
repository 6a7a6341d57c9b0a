import { guidSqlServer, guidV1, guidV4, guidV6, guidV7 } from "guidkit";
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
