import { deepEqual, equal, match, ok } from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gitUrl, installInProject, pack, ROOT, succeed } from "../support/project.js";

const tool = (name) => join(ROOT, "node_modules/.bin", name);

const FILES = { "main-job.mjs": readFileSync(new URL("main-job.mjs", import.meta.url)) };

const tarball = pack();
const project = installInProject(tarball, FILES);

test("the tarball does the main job through import and require, and brings no other package", () => {
  equal(succeed(project, process.execPath, ["main-job.mjs"]), "main job done\n");
  deepEqual(
    readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith(".")),
    ["guidkit"],
  );
});

test("an install from a git URL does the main job, and has the command", () => {
  const folder = installInProject(gitUrl(), FILES);
  equal(succeed(folder, process.execPath, ["main-job.mjs"]), "main job done\n");
  match(succeed(folder, join(folder, "node_modules/.bin/guidkit"), []), /^[\da-f-]{36}\n$/);
});

test("publint is clean", () => {
  match(succeed(project, tool("publint"), ["run", tarball, "--strict"]), /All good/);
});

test("attw is clean", () => {
  match(succeed(project, tool("attw"), [tarball]), /No problems found/);
});

test("the README's links lead somewhere in the package", () => {
  const folder = join(project, "node_modules/guidkit");
  const links = [
    ...readFileSync(join(folder, "README.md"), "utf8").matchAll(/\]\(([\w/.-]+)[#)]/g),
  ];
  ok(links.length > 10);
  deepEqual(
    links.filter(([, path]) => !existsSync(join(folder, path))),
    [],
  );
});
