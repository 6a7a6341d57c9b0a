// Holds the working tree against the last release.
import { deepEqual, equal, notDeepEqual, ok } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inspect, types } from "node:util";
import { TARGETS } from "../support/fuzz-targets.js";
import { RFC, SAMPLE } from "../support/known-values.js";
import { cSource, SAVINGS } from "../support/planting.js";
import { makeProject, ROOT, succeed } from "../support/project.js";
import { seededRandom } from "../support/random.js";
import { hexOf } from "../support/reference.js";
import { randomHex } from "../support/texts.js";
import { argumentsFrom, EXPORT_CALLS, MEMBER_CALLS, STATIC_CALLS, TEXT_CALLS } from "./calls.js";
import { CURRENT, loadCopy, RELEASED } from "./copies.js";
import { CORRECTIONS } from "./last-release.js";

const ROUNDS = 600;

/**
 * A result as plain data of this realm. An error's wording may change, but not its class or place,
 * unless one of the `corrections` moves it.
 */
function plain(value, corrections) {
  if (typeof value !== "object" || value === null) return value;
  if (types.isNativeError(value)) {
    const isMoved = corrections.some(({ movesIndex }) => movesIndex?.test(value.message));
    return {
      error: value.constructor.name,
      name: value.name,
      index: isMoved ? "corrected" : value.index,
      line: value.line,
    };
  }
  if (types.isUint8Array(value)) return hexOf(value);
  if (types.isDate(value)) return value.getTime();
  const entries = Object.entries(value).map(([key, item]) => [key, plain(item, corrections)]);
  return "hex0" in value ? [inspect(value), entries] : entries;
}

async function outcomeOf(work, corrections = []) {
  try {
    return plain(await work(), corrections);
  } catch (error) {
    return plain(error, corrections);
  }
}

/** The outcomes of seeded calls into one copy, with the values of another. */
async function outcomes(name, call, called, maker) {
  const kit = loadCopy(called);
  const given = argumentsFrom(seededRandom(name), maker === called ? kit : loadCopy(maker));
  const list = [];
  while (list.length < ROUNDS) list.push(await outcomeOf(() => call(kit, given), CORRECTIONS));
  return list;
}

const CALLS = [
  ...Object.entries(STATIC_CALLS).map(([name, call]) => [`Guid.${name}`, call]),
  ...Object.entries(MEMBER_CALLS).map(([name, call]) => [`guid.${name}`, call]),
  ...Object.entries(EXPORT_CALLS).map(([name, call]) => [
    name,
    (kit, given) => call(kit[name], given),
  ]),
  ...Object.entries(TEXT_CALLS).map(([name, call]) => [
    `text.${name}`,
    (kit, given) => call(kit.text[name], given),
  ]),
];

test("every released export and member has a call", () => {
  const kit = loadCopy(RELEASED);
  const names = [
    ...Object.getOwnPropertyNames(kit.Guid).map((name) => `Guid.${name}`),
    ...Object.getOwnPropertyNames(kit.Guid.prototype).map((name) => `guid.${name}`),
    ...Object.keys(kit),
    ...Object.keys(kit.text).map((name) => `text.${name}`),
  ];
  const uncalled = names.filter((name) => !CALLS.some(([called]) => called === name));
  deepEqual(uncalled, ["Guid.length", "Guid.prototype", "Guid", "text"]);
});

for (const [name, call] of CALLS) {
  test(`${name} is as released, also with the other copy's values`, async () => {
    const expected = await outcomes(name, call, RELEASED, RELEASED);
    ok(expected.filter((outcome) => !outcome?.error).length > ROUNDS / 30, "enough calls succeed");
    for (const [called, maker] of [
      [CURRENT, CURRENT],
      [CURRENT, RELEASED],
      [RELEASED, CURRENT],
    ]) {
      (await outcomes(name, call, called, maker)).forEach((outcome, round) => {
        deepEqual({ round, outcome }, { round, outcome: expected[round] });
      });
    }
  });
}

// biome-ignore format: they read best in rows
const [BEFORE_A_LIST, AFTER_A_LIST] = [
  ["", '[{"html":"<i>', '{"name": "scanner - ', "VALUES (7, 'scanner - ", "The id (scanner - ", "See (",
    "   40 |   ", "| name | ", "ID (", '{ "tray", ', "#define ID ", "+  "],
  ["", '</i>"},{}]', ' - USB"},\n', '"}', "'),\n(8, '');", " - USB');", "), and so on", " - USB), or not",
    ").", "),\n", " | note |", " },\n", ");", " | FLAG),\n", "\n"],
];

/** A C list in JSON, SQL, prose, a table, a diff or C itself. */
function listInText(random) {
  const list = cSource(randomHex(random), random.oneIn(8), random);
  const text = random.pick(BEFORE_A_LIST) + list + random.pick(AFTER_A_LIST);
  return [text, random.pick(Object.keys(SAVINGS)), false];
}

for (const [kind, make] of [
  ["any text", TARGETS.find.make],
  ["the text around a C list", listInText],
]) {
  test(`in ${kind}, findGuids returns every id that it returned, in the same places`, () => {
    const kits = [RELEASED, CURRENT].map(loadCopy);
    const random = seededRandom("find");
    let count = 0;
    for (let round = 0; round < 10 * ROUNDS; round++) {
      const [text, saving, bareDigits] = make(random);
      if (CORRECTIONS.some(({ covers }) => covers?.(text, kits[0]))) continue;
      const [before, now] = kits.map(({ findGuids }) =>
        Array.from(findGuids(SAVINGS[saving](text), { bareDigits }), (found) =>
          JSON.stringify(found),
        ),
      );
      deepEqual({ text, lost: before.filter((place) => !now.includes(place)) }, { text, lost: [] });
      count += before.length;
    }
    ok(count > ROUNDS);
  });
}

test("the command's output and exit codes are as released", () => {
  const list = `id\r\n"${SAMPLE.text}"\r\n{${RFC.v7}}\r\n${SAMPLE.rfc}\r\n`;
  for (const line of [
    "name dns www.example.com",
    `name ${SAMPLE.text} é --kind v3 -f x --upper`,
    "name ldap a",
    `inspect ${RFC.v7}`,
    `inspect ${SAMPLE.rfc} --json`,
    "inspect nope",
    "convert",
    "convert - --skip-lines 1 -f b --upper",
    "convert --skip-lines 2",
    "-n 0 --kind sqlserver",
    "--json",
    "find",
    "find - --bare-digits -f urn --upper",
    "convert --skip-lines 1 -f base64url --order rfc",
    "convert --from hex --skip-lines 3",
    "convert --from base64",
    `inspect 0x${SAMPLE.windows} --order rfc --json`,
    "inspect MyIRAFVEd2aImaq7zN3u/w==",
    "-f base64 --upper",
  ]) {
    const [expected, actual] = [RELEASED, CURRENT].map((folder) => {
      const args = [join(folder, "dist/cli.js"), ...line.split(" ")];
      const { status, stdout } = spawnSync(process.execPath, args, {
        input: list,
        encoding: "utf8",
      });
      return { line, status, stdout };
    });
    deepEqual(actual, expected);
  }
});

/** A module that passes on every name, types too, that an entry of the release has. */
function releasedNames(declarations, entry) {
  return readFileSync(join(RELEASED, "dist", declarations), "utf8")
    .match(/^export \{.*\}/gm)
    .map((names) => `${names.replace(/\w+ as /g, "")} from "${entry}";`)
    .join("\n");
}

test("the types are assignable both ways, and the release's consumer still compiles", () => {
  const project = makeProject({
    "consumer.mts": readFileSync(join(RELEASED, "test/package/consumer.ts")),
    "both.mts": `
      import * as current from "guidkit";
      import * as currentText from "guidkit/text";
      import * as released from "released";
      import * as releasedText from "released/text";
      type Current = [current.Guid, current.GuidMap<1>, current.GuidSet, current.GuidFormatError];
      type Released = [released.Guid, released.GuidMap<1>, released.GuidSet, released.GuidFormatError];
      export const there = (values: Current): Released => values;
      export const back = (values: Released): Current => values;
      export const all: typeof released = current;
      export const allText: typeof releasedText = currentText;
      export const schema: current.GuidSchema = released.guidSchema;
      export class Own extends current.GuidSet {
        toJSON() { return { size: this.size }; }
        override [Symbol.iterator]() { return super[Symbol.iterator](); }
      }`,
    "names.mts": releasedNames("index.d.ts", "guidkit"),
    "text-names.mts": releasedNames("text.d.ts", "guidkit/text"),
  });
  for (const [name, folder] of Object.entries({ guidkit: CURRENT, released: RELEASED })) {
    for (const part of ["package.json", "dist"])
      cpSync(join(folder, part), join(project, "node_modules", name, part), { recursive: true });
  }
  const args =
    "--noEmit --strict --noImplicitOverride --lib es2020 --module node16 consumer.mts both.mts names.mts text-names.mts";
  equal(succeed(project, join(ROOT, "node_modules/.bin/tsc"), args.split(" ")), "");
});

/** The part of the changelog above the last release, with its lines joined. */
function newChanges() {
  const { version } = JSON.parse(readFileSync(join(RELEASED, "package.json")));
  const text = readFileSync(join(ROOT, "CHANGELOG.md"), "utf8").replace(/\s+/g, " ");
  const heading = ` ## ${version} `;
  ok(text.includes(heading), `CHANGELOG.md has a heading for ${version}`);
  return text.split(heading)[0];
}

for (const { changelog, probe, right } of CORRECTIONS) {
  test(`corrected: ${changelog}`, async () => {
    ok(/\w\S*\.$/.test(changelog), "the correction has a sentence for the changelog");
    ok(newChanges().includes(` - ${changelog}`), "a new item of CHANGELOG.md starts with it");
    const outcomeIn = (folder) => outcomeOf(() => probe(loadCopy(folder)));
    notDeepEqual(await outcomeIn(RELEASED), right);
    deepEqual(await outcomeIn(CURRENT), right);
  });
}
