// Compiles the C# of docs/deterministic-ids.md, and holds it against the JavaScript beside it.
import { deepEqual, equal, notEqual, ok } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as guidkit from "guidkit";
import { buildDotnet } from "../support/dotnet.js";
import { blocksOf, runExample } from "../support/examples.js";
import { SAMPLE } from "../support/known-values.js";
import { findProgram, makeProject, ROOT, skipWithout, succeed } from "../support/project.js";
import { hexOf } from "../support/reference.js";
import * as hashes from "./porting/hashes.js";

const FOLDER = join(ROOT, "test/dotnet/porting");
const PAGE = readFileSync(join(ROOT, "docs/deterministic-ids.md"), "utf8");

// biome-ignore format: they read best in rows
const NAMES = [
  "", "test", "José Straße ΟΔΟΣ 😀", "отчёт", "日本語", "مرحبا", "\0\x7f\x80", "a\ud83d", "\ude00\ud83db",
  "Größe 日本語 😀".repeat(30), `${"я".repeat(100)}\ud83d.`,
];
const unitsOf = (name) => Buffer.from(name, "utf16le").toString("hex");

/** The cells of each table row on the page, without the headers. */
const ROWS = (PAGE.match(/^(?:\|.*\n)+/gm) ?? []).flatMap((table) =>
  table
    .trim()
    .split("\n")
    .slice(2)
    .map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    ),
);
const codesIn = (cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => code);

/** The C# for the rows that describe the other code in words. Java and .NET Framework have none. */
const DESCRIBED = {
  "A standard version 5": ["Standard(SHA1.HashData, 5, ns, bytes)"],
  "A standard version 3": ["Standard(MD5.HashData, 3, ns, bytes)"],
  "`guid(a, b)`": ['TemplateGuid(name, "second")'],
  "Java's": [],
  "On .NET Framework": [],
};

/** Pairs of C# and JavaScript that must give the same result. */
function pairsOf(row) {
  const [theirs, ours] = row.slice(-2);
  const described = Object.keys(DESCRIBED).find((start) => theirs.startsWith(start));
  const codes = DESCRIBED[described] ?? codesIn(theirs);
  ok(described || codes.length > 0, `no C# for the row ${row}`);
  return codes.map((csharp) => [csharp, codesIn(ours)[0]]);
}

const CASE_ROWS = ROWS.filter(([name]) => name.startsWith('"'));
const PAIRS = [
  ...ROWS.filter((row) => !CASE_ROWS.includes(row)).flatMap(pairsOf),
  ["CreateId(ns, name)", "createId(ns, name)"],
  ["new Guid(SHA256.HashData(bytes)[..16])", "idOf(name)"],
  [
    "new Guid(MD5.HashData(Encoding.Unicode.GetBytes(name)))",
    'guidFromHash(md5, name, { encoding: "utf-16le" })',
  ],
];

/** A statement changes the digest, which is then the result. */
const bodyOf = (code) => (code.endsWith(";") ? `${code} return digest;` : `return ${code};`);

/** Compiles some C# expressions, and returns a function that gives their results for each name. */
function inDotnet(codes) {
  const results = codes.map(
    (code) => `new Func<object>(() => { var digest = SHA256.HashData(bytes); ${bodyOf(code)} })()`,
  );
  const page = `static partial class Page {
    ${blocksOf(PAGE, "csharp").join("")}
    public static object[] Results(Guid ns, string name) {
      var (bytes, number) = (Encoding.UTF8.GetBytes(name), name.Length - 5);
      return [${results.join(",\n")}];
    }
  }`;
  const read = (name) => readFileSync(join(FOLDER, name), "utf8");
  const folder = makeProject({
    "Porting.csproj": read("Porting.csproj"),
    "Program.cs": read("Program.cs") + page,
  });
  const run = buildDotnet(join(folder, "Porting.csproj"));
  return (names) =>
    run(names.map((name) => `${SAMPLE.text} ${unitsOf(name)}\n`).join(""))
      .split(/\r?\n/, names.length)
      .map((line) => line.split(" "));
}

/** Runs the page's examples, and returns the functions that they define. */
async function functionsOfPage() {
  const load = (name) => ({ guidkit, "@noble/hashes/sha2.js": hashes })[name] ?? import(name);
  const defined = {};
  for (const code of blocksOf(PAGE, "js")) {
    const names = Array.from(code.matchAll(/function (\w+)/g), ([, name]) => name);
    await runExample(`${code}\nObject.assign(defined, { ${names} });`, { load, defined });
  }
  return defined;
}

async function inJavaScript(code, name, functions) {
  const bytes = new TextEncoder().encode(name);
  const scope = {
    ...guidkit,
    ...hashes,
    ...functions,
    ...{ name, bytes, digest: hashes.sha256(bytes), ns: guidkit.Guid.parse(SAMPLE.text) },
    ...{ number: name.length - 5, a: name, b: "second" },
  };
  const result = await new Function(...Object.keys(scope), bodyOf(code))(...Object.values(scope));
  return result instanceof Uint8Array ? hexOf(result) : `${result}`;
}

function checkCases(ask) {
  const [changes, answers] = [
    ["upper case", "lower case"],
    ask(CASE_ROWS.map(([name]) => JSON.parse(name))),
  ];
  CASE_ROWS.forEach(([name, change, dotnet, javascript], row) => {
    const column = changes.indexOf(change);
    equal(answers[row].slice(-2)[column], Buffer.from(JSON.parse(dotnet)).toString("hex"));
    equal(JSON.parse(name)[["toUpperCase", "toLowerCase"][column]](), JSON.parse(javascript));
    notEqual(dotnet, javascript);
  });
}

function checkJava() {
  const skip = skipWithout("Java", findProgram("javac"));
  if (skip) return console.log(`SKIPPED: ${skip}.`);
  const output = succeed(FOLDER, "java", [
    "Names.java",
    ...NAMES.map((name) => `x${unitsOf(name)}`),
  ]);
  deepEqual(
    output.match(/^[\da-f-]{36}$/gm),
    NAMES.map((name) => `${guidkit.guidFromJavaName(name)}`),
  );
}

export async function checkPorting() {
  const inCases = ["Upper", "Lower"].map((to) => `Encoding.UTF8.GetBytes(name.To${to}Invariant())`);
  const ask = inDotnet([...PAIRS.map(([csharp]) => csharp), ...inCases]);
  const [answers, functions] = [ask(NAMES), await functionsOfPage()];
  for (const [row, name] of NAMES.entries()) {
    for (const [column, [csharp, javascript]] of PAIRS.entries()) {
      const result = await inJavaScript(javascript, name, functions);
      deepEqual({ csharp, name, result }, { csharp, name, result: answers[row][column] });
    }
  }
  checkCases(ask);
  checkJava();
  console.log(`${PAIRS.length} pieces of C# in docs/deterministic-ids.md match their JavaScript.`);
  console.log("SKIPPED: the row for .NET Framework, which runs only on Windows.");
}
