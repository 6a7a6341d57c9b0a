import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as guidkit from "guidkit";
import * as text from "guidkit/text";
import { describe, expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { blocksOf, examplesOf, runExample } from "../support/examples.js";
import { RECIPES, SAMPLE } from "../support/known-values.js";
import { makeProject, ROOT } from "../support/project.js";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const load = (name) => ({ guidkit, "guidkit/text": text })[name] ?? import(name);

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

describe.each(["README.md", "CHANGELOG.md", ...filesIn("docs", ".md")])("%s", (page) => {
  const markdown = read(page);

  test.each(examplesOf(page, markdown).own)("example %#", (code) => runExample(code, { load }));

  test.each(blocksOf(markdown, "console"))("command %#", async (block) => {
    const [, name, file, line, stdout] = block.match(
      /^(?:\$ cat (.*?)\n(.*?))?\$ guidkit (.*?)\n(.*)$/s,
    );
    const path = name && join(makeProject({ [name]: file }), name);
    const args = line.split(" ").map((word) => (word === name ? path : word));
    expect(await runCommand(args)).toEqual({ code: 0, stdout, stderr: "" });
  });

  test("its links lead to a file, and to a heading in it", () => {
    const links = [...markdown.matchAll(/\]\(([\w/.-]*)(?:#([\w-]+))?\)/g)];
    const broken = links.filter(([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("a hash function that returns zeros gives every name the same id, as the manual warns", () => {
  const derive = guidkit.nameBased({ version: 5, hash: () => new Uint8Array(20) });
  expect(derive(guidkit.NAMESPACE_DNS, "a")).toEqual(derive(guidkit.NAMESPACE_DNS, "b"));
});

const docComments = filesIn("src", ".ts").flatMap((file) =>
  [...read(file).matchAll(/@example\n(.*?)\*\//gs)].map(([, code]) => [
    file,
    code.replace(/^ *\* /gm, ""),
  ]),
);
test.each(docComments)("a doc comment's example in %s", (file, code) =>
  runExample(code, file === "src/text.ts" ? text : { ...text, ...guidkit }),
);

describe("the finder's rules in docs/finding.md", () => {
  const page = read("docs/finding.md");
  const rows = Array.from(page.matchAll(/^\| `(.+?)` +\| (.+?) +\|/gm), (row) => row.slice(1));

  function outcomeOf(input, bareDigits) {
    const events = [];
    const onNearMiss = () => events.push("reported");
    for (const { guid } of guidkit.findGuids(input, { bareDigits, onNearMiss }))
      events.push(guid.equals(SAMPLE.text) ? "returned" : `${guid}`);
    return events.join() || "ignored";
  }

  test("every outcome has examples", () => {
    expect(new Set(rows.map(([, outcome]) => outcome)).size).toBe(4);
  });

  test.each(rows)("%s is %s", (input, outcome) => {
    expect([outcomeOf(input, false), outcomeOf(input, true)]).toEqual(
      outcome === "returned with `bareDigits`" ? ["ignored", "returned"] : [outcome, outcome],
    );
  });

  test("a word can supply a missing digit", () => {
    const [, input, result] = page.match(/`(HubSite\S+)`\s+lacks\b[^`]*`(\S+)`/);
    expect(outcomeOf(input)).toBe(result);
  });

  test("the pattern for a quoted-printable body unfolds it", () => {
    const fold = new RegExp(page.match(/body, use \/(.*)\/g/)[1], "g");
    const mail = SAMPLE.text.replace("77", "=\r\n77");
    expect([mail, mail.replace(fold, "")].map((each) => outcomeOf(each))).toEqual([
      "reported",
      "returned",
    ]);
  });

  test("an id that is split between the encoded lines of a mail header is reported", () => {
    const lines = SAMPLE.text.replace("77", "?=\r\n =?utf-8?Q?77");
    expect(outcomeOf(`Subject: =?utf-8?Q?Order_${lines}?=`)).toBe("reported");
  });

  test("bareDigits scrambles .NET's bytes in a blob of SQLite or PostgreSQL", () => {
    const blobs = [`X'${SAMPLE.windows}'`, `\\x${SAMPLE.windows}`];
    const scrambled = "33221100-5544-7766-8899-aabbccddeeff";
    expect(blobs.map((blob) => outcomeOf(blob, true))).toEqual([scrambled, scrambled]);
  });

  test("a mail escape can hide two extra digits", () => {
    expect(outcomeOf(`id=ab${SAMPLE.text.replaceAll("-", "")}`, true)).toBe("returned");
  });

  const [integers, bytes] = ["0x112233,0x4455,0x6677,", "0x88,0x99,0xaa,0xbb,0xcc,0xdd,0xee,0xff"];
  test.each([
    ["an operator outside a call", `${integers}${bytes} | FLAG`],
    ["an operator after a name on an earlier line", `{"tray",\nBASE + ${integers}${bytes}},`],
    ["an operator after a name with a dot", `{a.b, BASE + ${integers}${bytes}},`],
    ["the @@ line of a diff", `@@ -9,1 +9,1 @@ DEFINE_GUID(A,${integers}\n ${bytes});`],
    ["the columns of diff -y", `0x445566,0x1,0x2,  |\t${integers}\n${bytes});  |\t${bytes});`],
  ])("%s goes unnoticed", (_, input) => {
    expect(outcomeOf(input)).toBe("returned");
  });

  test("an extra digit can pass for half of a double-byte character, except in UTF-8", () => {
    const outcomeIn = (encoding) => outcomeOf(Buffer.from(`caf\xe9a${SAMPLE.text}`, encoding));
    expect(["latin1", "utf8"].map(outcomeIn)).toEqual(["returned", "reported"]);
  });
});

/** The types that an entry point exports. They leave no trace at run time, so this reads its source. */
function typesOf(file) {
  const lists = Array.from(read(file).matchAll(/^export (type )?\{(.*?)\}/gms));
  return lists.flatMap(
    ([, allAreTypes, names]) => names.match(allAreTypes ? /\w+/g : /(?<=type )\w+/g) ?? [],
  );
}

test.each([
  ["docs/api.md", guidkit, "src/index.ts"],
  ["docs/text.md", text, "src/text.ts"],
])("%s names every export, and every exported type", (path, entry, source) => {
  const [page, types] = [read(path), typesOf(source)];
  expect(types).toContain("NameOptions");
  const names = [...Object.keys(entry), ...types];
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(page))).toEqual([]);
});

test.each(RECIPES)("the recipe for %s gives %o (%s)", async (title, value) => {
  const section = read("docs/recipes.md")
    .split(/^##+ /m)
    .find((part) => part.split("\n")[0].includes(title));
  expect(await runExample(blocksOf(section, "js").at(-1), { load })).toContainEqual(value);
});
