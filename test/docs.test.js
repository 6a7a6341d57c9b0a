import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as guidkit from "guidkit";
import * as text from "guidkit/text";
import { describe, expect, test } from "vitest";
import { runCommand } from "./support/command.js";
import { blocksOf, examplesOf, runExample } from "./support/examples.js";
import { RECIPES } from "./support/known-values.js";
import { makeProject } from "./support/project.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const load = (name) => ({ guidkit, "guidkit/text": text })[name] ?? import(name);

describe.each(["README.md", ...filesIn("docs", ".md")])("%s", (page) => {
  const markdown = read(page);

  test.each(examplesOf(page, markdown).own)("example %#", (code) =>
    runExample(code, guidkit, { load }),
  );

  test.each(blocksOf(markdown, "console"))("command %#", async (block) => {
    const [, name, file, line, stdout] = block.match(
      /^(?:\$ cat (.*?)\n(.*?))?\$ guidkit (.*?)\n(.*)$/s,
    );
    const path = name && join(makeProject({ [name]: file }), name);
    const args = line.split(" ").map((word) => (word === name ? path : word));
    expect(await runCommand(args)).toEqual({ code: 0, stdout, stderr: "" });
  });

  test("its links lead somewhere", () => {
    const targets = [...markdown.matchAll(/\]\(([\w/.-]+)[#)]/g)].map(([, path]) =>
      join(ROOT, dirname(page), path),
    );
    expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  });
});

const docComments = filesIn("src", ".ts").flatMap((file) =>
  [...read(file).matchAll(/@example\n(.*?)\*\//gs)].map(([, code]) => [
    file,
    code.replace(/^ *\* /gm, ""),
  ]),
);
test.each(docComments)("a doc comment's example in %s", (file, code) =>
  runExample(code, file === "src/text.ts" ? text : guidkit),
);

test("the README shows the examples that `npm start` runs", () => {
  expect(blocksOf(read("README.md"), "js")).toEqual(
    ["value", "text"].map((name) => read(`docs/examples/${name}.js`)),
  );
});

test.each([
  ["docs/api.md", guidkit],
  ["docs/text.md", text],
])("%s names every export", (path, entry) => {
  const page = read(path);
  expect(Object.keys(entry).filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
});

test.each(RECIPES)("the recipe for %s gives %o (%s)", async (title, value) => {
  const section = read("docs/recipes.md")
    .split(/^## /m)
    .find((part) => part.split("\n")[0].includes(title));
  expect(await runExample(blocksOf(section, "js").at(-1), guidkit)).toContainEqual(value);
});
