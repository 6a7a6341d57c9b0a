// The README's commands, as a reader types them. .ci/run itself runs `npm ci` and `npm test`.
import { deepEqual, match, ok } from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { blocksOf, runExample } from "../support/examples.js";
import {
  installInProject,
  loaderFor,
  makeProject,
  npm,
  pack,
  ROOT,
  succeed,
} from "../support/project.js";

const README = readFileSync(join(ROOT, "README.md"), "utf8");
const [inClone, inProject] = blocksOf(README, "sh");

test("the two set-up commands each install what they need", () => {
  const commands = inClone
    .trim()
    .split("\n")
    .map((line) => line.replace(/ *#.*/, ""));
  deepEqual(commands, ["npm ci && npm start", "npm ci && npm test"]);
});

test("the examples run from the installed package", async () => {
  const load = await loaderFor(installInProject(pack()));
  const examples = blocksOf(README, "js");
  ok(examples.length > 5);
  for (const code of examples) await runExample(code, { load });
});

test("npm start prints each string that the examples show", () => {
  const shown = Array.from(README.matchAll(/\/\/ => "(.*)"$/gm), ([, text]) => text);
  const printed = npm(ROOT, ["start"]).split("\n");
  ok(shown.length > 5);
  deepEqual(
    printed.filter((line) => shown.includes(line)),
    shown,
  );
});

test("the file that npm pack writes can be installed, and has the command", () => {
  const tarball = pack();
  const folder = makeProject({ "package.json": '{ "private": true }' });
  copyFileSync(tarball, join(folder, basename(tarball)));
  const quiet = { npm_config_audit: "false", npm_config_update_notifier: "false" };
  match(succeed(folder, "sh", ["-ec", inProject], quiet), /Windows byte order/);
});
