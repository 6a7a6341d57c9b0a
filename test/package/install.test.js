import { deepEqual, equal, match, ok, throws } from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import {
  gitUrl,
  installInProject,
  makeProject,
  npm,
  pack,
  ROOT,
  succeed,
} from "../support/project.js";

const tool = (name) => join(ROOT, "node_modules/.bin", name);

const FILES = {
  "package.json": '{ "private": true }',
  "main-job.mjs": readFileSync(new URL("main-job.mjs", import.meta.url)),
};
const ALLOW_GIT = "allow-git=root";

const tarball = pack();
const repository = gitUrl();
const project = installInProject(tarball, FILES);

/** Runs npm 12 in Node 24, because it does not support Node 20. */
function npm12(folder, ...args) {
  const bin = join(ROOT, "test/package/node_modules/.bin");
  const flags = ["--no-audit", "--no-fund", "--no-update-notifier", "--prefer-offline"];
  succeed(folder, join(bin, "npm"), [...args, ...flags], {
    PATH: bin + delimiter + process.env.PATH,
  });
}

/** Checks that import, require and the command work, and that no other package was installed. */
function checkInstall(folder) {
  equal(succeed(folder, process.execPath, ["main-job.mjs"]), "main job done\n");
  match(succeed(folder, join(folder, "node_modules/.bin/guidkit"), []), /^[\da-f-]{36}\n$/);
  deepEqual(
    readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith(".")),
    ["guidkit"],
  );
}

test("an install from the tarball works", () => checkInstall(project));

test("an install from a git URL works", () => {
  // The npm that started the tests may be npm 12. No older one should need the setting.
  const needsSetting = Number.parseInt(npm(ROOT, ["--version", "--silent"]), 10) >= 12;
  checkInstall(installInProject(repository, { ...FILES, ".npmrc": needsSetting ? ALLOW_GIT : "" }));
});

test("npm 12 installs the tarball", () => {
  const folder = makeProject(FILES);
  npm12(folder, "install", tarball);
  checkInstall(folder);
});

test(`npm 12 installs from a git URL only with ${ALLOW_GIT}, which also covers npm ci`, () => {
  const folder = makeProject(FILES);
  throws(() => npm12(folder, "install", repository), /EALLOWGIT/);
  writeFileSync(join(folder, ".npmrc"), ALLOW_GIT);
  npm12(folder, "install", repository);
  checkInstall(folder);
  npm12(folder, "ci");
  checkInstall(folder);
});

test("the package has the changelog, with a heading for its own version", () => {
  const read = (name) => readFileSync(join(project, "node_modules/guidkit", name), "utf8");
  ok(read("CHANGELOG.md").includes(`\n## ${JSON.parse(read("package.json")).version}\n`));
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
