import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A folder outside the checkout, with the given files. It goes when the process ends. */
export function makeProject(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "guidkit-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Runs a program to its end and returns all its output, or throws with it. */
export function succeed(cwd, program, args, env = {}) {
  const options = { cwd, encoding: "utf8", env: { ...process.env, ...env }, timeout: 300_000 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0)
    throw new Error(`${program} ${args.join(" ")}: ${error ?? ""}\n${stdout}${stderr}`);
  return stdout + stderr;
}

/** Packs the built package, and returns the tarball's path. */
export function pack() {
  const folder = makeProject();
  const output = succeed(ROOT, "npm", [
    "pack",
    "--silent",
    "--ignore-scripts",
    "--pack-destination",
    folder,
  ]);
  return join(folder, output.match(/guidkit-.*\.tgz/)[0]);
}

/** A user's project, with guidkit installed from a tarball or a git URL. */
export function installInProject(source, files = {}) {
  const folder = makeProject({ "package.json": '{ "private": true }', ...files });
  succeed(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", source]);
  return folder;
}
