// The command with files, redirection and pipes, in each runtime that can run it.
import { deepEqual, equal, match } from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { RFC, SAMPLE } from "../support/known-values.js";
import { installInProject, makeProject, pack, ROOT } from "../support/project.js";
import { inCmd, needsWine, windowsPath } from "./wine.js";

const CLI = join(installInProject(pack()), "node_modules/guidkit/dist/cli.js");
const BOTH = `${SAMPLE.text}\n${RFC.v7}\n`;

const makeFolder = () =>
  makeProject({
    "a.txt": `id ${SAMPLE.text}\r\n`,
    "b.txt": Buffer.from(`\ufeff{${RFC.v7}}\r\n`, "utf16le"),
    "first.js": 'process.stdin.once("data", () => process.exit());',
    "slow.js": `let size = 0;
      const read = () => process.stdin.on("data", ({ length }) => { size += length; });
      process.stdin.on("end", () => console.log(size));
      setTimeout(read, 1500);`,
  });

function inShell(cwd, line) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", NO_COLOR: "1" };
  const options = { cwd, env, encoding: "utf8", timeout: 60_000 };
  const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", line], options);
  return { status, stdout, stderr };
}

const tool = (path) => `"${fileURLToPath(new URL(`node_modules/${path}`, import.meta.url))}"`;
const success = (stdout) => ({ status: 0, stdout, stderr: "" });
const ON_WINDOWS = `node "${windowsPath(CLI)}"`;

for (const [name, guidkit, run = inShell, options = {}] of [
  ["Node 26", `${tool("node26/bin/node")} "${CLI}"`],
  ["Bun", `${tool(".bin/bun")} --no-install "${CLI}"`],
  ["Deno", `${tool("deno/deno")} run --cached-only -A "${CLI}"`],
  ["Node for Windows", ON_WINDOWS, inCmd, needsWine],
]) {
  const folder = makeFolder();
  const read = (file) => readFileSync(join(folder, file), "utf8");

  test(`${name}: files and redirection`, options, () => {
    deepEqual(run(folder, `${guidkit} find a.txt b.txt > out.txt`), success(""));
    equal(read("out.txt"), BOTH);
    deepEqual(run(folder, `${guidkit} convert < b.txt`), success(`${RFC.v7}\n`));
    equal(run(folder, `${guidkit} convert a.txt`).status, 1);
  });

  test(`${name}: find skips its own output`, options, () => {
    const { status, stderr } = run(folder, `${guidkit} find a.txt b.txt own.txt > own.txt`);
    deepEqual([status, read("own.txt")], [0, BOTH]);
    equal(stderr, "guidkit: own.txt is also the output, so it is skipped\n");
  });

  test(
    `${name}: find goes on after a folder, and convert tells of an emptied list`,
    options,
    () => {
      deepEqual(run(folder, `${guidkit} find a.txt . b.txt`), {
        status: 1,
        stdout: BOTH,
        stderr: "guidkit: . is a folder, but find takes files\n",
      });
      const { status, stderr } = run(folder, `${guidkit} convert own.txt > own.txt`);
      equal(status, 1);
      match(stderr, /the shell has emptied it/);
    },
  );

  test(`${name}: pipes, also slow and closed ones`, options, () => {
    deepEqual(
      run(folder, `${guidkit} name dns ${RFC.name} -f X | ${guidkit} find`),
      success(`${RFC.v5}\n`),
    );
    deepEqual(run(folder, `${guidkit} -n 100000 | node slow.js`), success("3700000\n"));
    deepEqual(run(folder, `${guidkit} -n 1000000 | node first.js`), success(""));
  });
}

test("cmd leaves a wildcard as it is, and the advice works", needsWine, () => {
  const folder = makeFolder();
  const { status, stderr } = inCmd(folder, `${ON_WINDOWS} find *.txt`);
  equal(status, 1);
  const [, loop, operand] = stderr.match(
    /do not expand.*In cmd, put (.*) before the command, and pass (.*)/,
  );
  // A batch file doubles the percent signs of the prompt.
  deepEqual(
    inCmd(folder, `${loop}${ON_WINDOWS} find ${operand}`.replaceAll("%", "%%")),
    success(BOTH),
  );
});

test("the test support starts npm on Windows", {
  skip: needsWine.skip || (!process.env.npm_execpath && "needs npm run"),
}, () => {
  const support = `file:///Z:${join(ROOT, "test/support/project.js")}`;
  const folder = makeProject({
    "npm.mjs": `import { npm } from "${support}"; console.log(process.platform, npm(".", ["--version"]));`,
  });
  const script = `set npm_execpath=${windowsPath(process.env.npm_execpath)}`;
  match(inCmd(folder, script, "node npm.mjs").stdout, /^win32 \d+\.\d+/);
});
