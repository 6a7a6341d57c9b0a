// The README's commands, as a reader types them. .ci/run itself runs `npm ci` and `npm test`.
import { deepEqual, match, ok } from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { blocksOf } from "../support/examples.js";
import { makeProject, npm, pack, ROOT, succeed } from "../support/project.js";

const README = readFileSync(join(ROOT, "README.md"), "utf8");
const [inClone, inProject] = blocksOf(README, "sh");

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
  ok(inClone.includes(basename(tarball)));
  const folder = makeProject({ "package.json": '{ "private": true }' });
  copyFileSync(tarball, join(folder, basename(tarball)));
  const quiet = { npm_config_audit: "false", npm_config_update_notifier: "false" };
  match(succeed(folder, "sh", ["-ec", inProject], quiet), /Windows byte order/);
});
