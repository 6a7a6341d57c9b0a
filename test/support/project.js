import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const projects = [];

function removeProjects() {
  for (const folder of projects) rmSync(folder, { recursive: true, force: true });
}

/** A folder outside the checkout, with the given files. It goes when the process ends. */
export function makeProject(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "guidkit-"));
  if (projects.push(folder) === 1) process.on("exit", removeProjects);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The path of a program on the PATH or in one of `otherFolders`, or undefined. */
export function findProgram(name, otherFolders = []) {
  const folders = [...process.env.PATH.split(delimiter), ...otherFolders];
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

/** The `skip` option of a test that needs a program. In CI, a missing one fails. */
export function skipWithout(name, path) {
  return !path && !process.env.CI && `${name} is not installed`;
}

/** Runs a program to its end and returns all its output, or throws with it. */
export function succeed(cwd, program, args, env = {}) {
  const options = { cwd, encoding: "utf8", env: { ...process.env, ...env }, timeout: 300_000 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ")}: ${error ?? ""}\n${stdout}${stderr}`);
  return stdout + stderr;
}

/**
 * Runs npm. On Windows it is a .cmd file, which only a shell starts, so Node runs its script: the
 * one that started the tests, or else the one beside Node.
 */
export function npm(cwd, args) {
  const script = [
    process.env.npm_execpath,
    join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js"),
  ].find((path) => path?.endsWith("npm-cli.js") && existsSync(path));
  return script ? succeed(cwd, process.execPath, [script, ...args]) : succeed(cwd, "npm", args);
}

/** Packs the built package, and returns the tarball's path. */
export function pack() {
  const folder = makeProject();
  const output = npm(ROOT, ["pack", "--silent", "--ignore-scripts", "--pack-destination", folder]);
  return join(folder, output.match(/guidkit-.*\.tgz/)[0]);
}

/** A user's project, with guidkit installed from a tarball or a git URL. */
export function installInProject(source, files = {}) {
  const folder = makeProject({ "package.json": '{ "private": true }', ...files });
  npm(folder, ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
  return folder;
}

/** A repository of the working tree, so that what is not yet committed is tested too. */
export function gitUrl() {
  const folder = makeProject();
  const names = succeed(ROOT, "git", ["ls-files", "--cached", "--others", "--exclude-standard"]);
  for (const name of names
    .trim()
    .split("\n")
    .filter((file) => existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, name), join(folder, name));
  }
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Snapshot"]])
    succeed(folder, "git", args);
  return `git+${pathToFileURL(folder)}`;
}

/** Returns a function that imports a package or a file as the project in `folder` would. */
export async function loaderFor(folder) {
  const path = join(folder, "load.mjs");
  writeFileSync(path, "export default (name) => import(name);");
  return (await import(pathToFileURL(path))).default;
}
