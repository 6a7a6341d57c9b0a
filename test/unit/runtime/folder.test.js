import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../support/project.js";

test("only src/runtime reads globalThis", () => {
  const source = join(ROOT, "src");
  const readers = readdirSync(source, { recursive: true }).filter(
    (file) =>
      file.endsWith(".ts") && readFileSync(join(source, file), "utf8").includes("globalThis"),
  );
  expect([...new Set(readers.map(dirname))]).toEqual(["runtime"]);
});
