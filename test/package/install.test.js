import { deepEqual, equal, match } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gitUrl, installInProject, pack, ROOT, succeed } from "../support/project.js";

const fixture = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const tool = (name) => join(ROOT, "node_modules/.bin", name);

const BOTH_COPIES = `
  import type * as Imported from "guidkit";
  import type * as Required from "guidkit" with { "resolution-mode": "require" };
  type Values<T extends Record<"Guid" | "GuidMap" | "GuidSet", { prototype: unknown }>> =
    [T["Guid"]["prototype"], T["GuidMap"]["prototype"], T["GuidSet"]["prototype"]];
  export const there = (values: Values<typeof Imported>): Values<typeof Required> => values;
  export const back = (values: Values<typeof Required>): Values<typeof Imported> => values;`;

const RANDOM_UUID = `
  import { type GuidText, guidV4 } from "guidkit/text";
  export const from: GuidText = crypto.randomUUID();
  export const to: ReturnType<typeof crypto.randomUUID> = guidV4();`;

const FILES = {
  "main-job.mjs": fixture("main-job.mjs"),
  "consumer.mts": fixture("consumer.ts"),
  "consumer.cts": fixture("consumer.ts"),
  "consumer.ts": fixture("consumer.ts"),
  "random-uuid.mts": RANDOM_UUID,
  "both-copies.mts": BOTH_COPIES,
};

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

for (const [resolution, module, files] of [
  ["node16", "node16", ["consumer.mts", "consumer.cts", "both-copies.mts"]],
  ["bundler", "esnext", ["consumer.mts"]],
  ["node10", "commonjs", ["consumer.ts"]],
]) {
  test(`a TypeScript consumer compiles under ${resolution} resolution`, () => {
    const flags = `--noEmit --strict --target es2020 --lib es2020 --module ${module} --moduleResolution ${resolution}`;
    equal(succeed(project, tool("tsc"), [...flags.split(" "), ...files]), "");
  });
}

for (const types of ["--lib es2022,dom", "--lib es2022 --types node"]) {
  test(`GuidText is the type of crypto.randomUUID(), with ${types}`, () => {
    const flags = `--noEmit --strict --skipLibCheck --module node16 ${types} random-uuid.mts`;
    const typeRoots = ["--typeRoots", join(ROOT, "node_modules/@types")];
    equal(succeed(project, tool("tsc"), [...flags.split(" "), ...typeRoots]), "");
  });
}
