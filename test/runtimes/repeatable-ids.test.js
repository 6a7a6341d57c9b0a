// The set-up of docs/choosing-an-id.md for repeatable ids, in both test runners.
import { deepEqual, equal } from "node:assert/strict";
import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { blocksOf } from "../support/examples.js";
import { installInProject, pack, ROOT, succeed } from "../support/project.js";

const PAGE = readFileSync(join(ROOT, "docs/choosing-an-id.md"), "utf8");
const [FOR_VITEST] = blocksOf(PAGE, "ts");
const FOR_JEST = FOR_VITEST.replace(/^.*"vitest";$/m, "")
  .replace(/^vi\.mock\((".*").*/gm, (_, name) =>
    blocksOf(PAGE, "cjs")[0].replaceAll('"guidkit"', name),
  )
  .replaceAll("vi.", "jest.");
const TOOLS = join(ROOT, "test/runtimes/node_modules");

const TWO_TESTS = `
  import { appendFileSync } from "node:fs";
  import { makeIds } from "./app.js";
  for (const name of ["first", "second"])
    test(name, () => appendFileSync("ids.txt", makeIds().join() + "\\n"));`;

const project = installInProject(pack(), {
  "app.js": `
    import { Guid, guidV4, guidV7 } from "guidkit";
    import * as text from "guidkit/text";
    export const makeIds = () => [
      ...[guidV4(), guidV4(), guidV7(), guidV7()].map((id) => Guid.fromBytes(id.toBytes())),
      ...[text.guidV4(), text.guidV4(), text.guidV7(), text.guidV7()].map((id) => text.parse(id)),
    ];`,
  "recipe.mts": FOR_VITEST,
  "vitest.test.ts": `${FOR_VITEST}import { test } from "vitest";${TWO_TESTS}`,
  "jest.test.js": FOR_JEST + TWO_TESTS,
  "babel.config.json": JSON.stringify({
    presets: [[join(TOOLS, "@babel/preset-env"), { targets: { node: "current" } }]],
  }),
});
symlinkSync(join(ROOT, "node_modules/vitest"), join(project, "node_modules/vitest"), "junction");

/** Runs the two tests, and returns the ids that each of them got. */
function idsFrom(runner, args) {
  const path = join(project, "ids.txt");
  rmSync(path, { force: true });
  succeed(project, runner, args);
  const lines = readFileSync(path, "utf8").trim().split("\n");
  return lines.map((line) => line.split(","));
}

test("every test gets the same distinct ids from both modules, in Vitest and in Jest", () => {
  const [ids, ...others] = [
    ...idsFrom(join(ROOT, "node_modules/.bin/vitest"), ["run", "vitest.test.ts"]),
    ...idsFrom(join(TOOLS, ".bin/jest"), ["--no-cache", "--no-watchman", "jest.test.js"]),
  ];
  deepEqual(others, [ids, ids, ids]);
  equal(new Set(ids).size, 8);
  equal(ids.map((id) => id[14]).join(""), "44774477");
});

test("the set-up compiles in strict TypeScript", () => {
  const flags = "--noEmit --strict --skipLibCheck --module nodenext recipe.mts".split(" ");
  equal(succeed(project, join(ROOT, "node_modules/.bin/tsc"), flags), "");
});
