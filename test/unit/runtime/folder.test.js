import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../support/project.js";

const SOURCE = join(ROOT, "src");

const filesWith = (pattern) =>
  readdirSync(SOURCE, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && pattern.test(readFileSync(join(SOURCE, file), "utf8")),
  );

test("only src/runtime reads globalThis", () => {
  expect([...new Set(filesWith(/globalThis/).map(dirname))]).toEqual(["runtime"]);
});

test("no regular expression needs Unicode data", () => {
  expect(filesWith(/\\p\{/i)).toEqual([]);
});
