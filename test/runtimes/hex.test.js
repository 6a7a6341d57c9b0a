// The fuzzer's hex texts, through the real hex functions of each runtime.
import { deepEqual } from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import puppeteer from "puppeteer-core";
import { findBrowser, runInBrowser } from "../support/browser.js";
import { TARGETS } from "../support/fuzz-targets.js";
import { installInProject, pack, skipWithout, succeed } from "../support/project.js";
import { seededRandom } from "../support/random.js";
import { parseHex } from "../support/reference.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const random = seededRandom("runtimes");
const TEXTS = Array.from({ length: 10_000 }, () => TARGETS.hex.make(random));

const EXPECTED = TEXTS.map((text) => {
  const hex = parseHex(text);
  const outcome =
    hex === undefined
      ? `GuidFormatError at ${text.search(/[^0-9a-f]|$/i)}`
      : `${hex.length / 2} bytes of ${hex}`;
  return `${outcome} ${`ee${hex ?? ""}`.padEnd(2 * (text.length + 1), "e")}`;
});

const project = installInProject(pack(), {
  "hex-fuzz.mjs": readFileSync(here("hex-fuzz.js")),
  "entry.mjs": `
    import run from "./hex-fuzz.mjs";
    export default () => run(${JSON.stringify(TEXTS)});`,
  "save.mjs": `
    import { writeFileSync } from "node:fs";
    import run from "./entry.mjs";
    writeFileSync("outcomes.json", JSON.stringify(run()));`,
});

function expectRightOutcomes(outcomes) {
  const wrong = TEXTS.filter((_, index) => outcomes[index] !== EXPECTED[index]);
  deepEqual(wrong.slice(0, 3), []);
}

for (const [program, ...flags] of [
  ["node20/bin/node"],
  ["node22/bin/node"],
  ["node24/bin/node"],
  ["node26/bin/node"],
  [".bin/bun", "--no-install"],
  ["deno/deno", "run", "--cached-only", "--allow-write=outcomes.json"],
  // This flag turns on an early `toHex` of V8, which gives wrong digits.
  ["deno24/deno", "run", "--cached-only", "--allow-write=outcomes.json", "--v8-flags=--js-base-64"],
]) {
  const skip = skipWithout(program, existsSync(here(`node_modules/${program}`)));
  test(`the hex functions agree with the reference in ${program}`, { skip }, () => {
    const saved = join(project, "outcomes.json");
    writeFileSync(saved, "[]");
    const quiet = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    succeed(project, here(`node_modules/${program}`), [...flags, "save.mjs"], quiet);
    expectRightOutcomes(JSON.parse(readFileSync(saved)));
  });
}

for (const browser of ["chromium", "firefox"]) {
  const skip = skipWithout(browser, findBrowser(browser));
  test(`the hex functions agree with the reference in ${browser}`, { skip }, async () => {
    expectRightOutcomes(
      (await runInBrowser(puppeteer, browser, join(project, "entry.mjs"))).result,
    );
  });
}
