// The table of folders in docs/contributing.md says which way imports may go.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const [table] = read("docs/contributing.md").match(/^\| In `src\/`.*?\n\n/ms);
const ROWS = table.match(/^\| `[^|]*/gm).map((cell) => cell.match(/\w[\w-]*(?=\/|\.ts)/g));

const nameOf = (path) => path.split(/[\\/.]/)[0];
const rowOf = (path) => ROWS.findIndex((names) => names.includes(nameOf(path)));

test("the table lists everything in src/", () => {
  expect(ROWS.flat().sort()).toEqual(readdirSync(join(ROOT, "src")).map(nameOf).sort());
});

test("no file imports from a row above its own", () => {
  const imports = readdirSync(join(ROOT, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      Array.from(read("src", file).matchAll(/"(\.[^"]*\.js)"/g), ([, path]) => ({
        file,
        target: join(dirname(file), path),
      })),
    );
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file, target }) => rowOf(target) < rowOf(file))).toEqual([]);
});
