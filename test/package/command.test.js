import { deepEqual, equal, match } from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { RFC, SAMPLE } from "../support/known-values.js";
import { installInProject, pack } from "../support/project.js";

const project = installInProject(pack(), {
  "ids.csv": Buffer.from(`\ufeffid\r\n"${SAMPLE.text}"\r\n`, "utf16le"),
  "huge.txt": "",
  "peak.cjs": 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));',
});
const COMMAND = join(project, "node_modules/.bin/guidkit");

function guidkit(args, input) {
  const { status, stdout, stderr } = spawnSync(COMMAND, args, {
    cwd: project,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

async function ending(child) {
  let stderr = "";
  child.stderr.on("data", (piece) => {
    stderr += piece;
  });
  const [status] = await once(child, "close");
  return { status, stderr };
}

test("it warns about blank lines, an empty result and a sum, and reads a diff", () => {
  const numbers = "0x00112233, 0x4455, 0x6677, 0x88, 0x99, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff";
  const braced = numbers.replace(/0x88.*/, "{$&}");
  for (const [command, input, count, warning] of [
    ["convert", `${SAMPLE.text}\n\n${SAMPLE.text}\n`, 2, /1 blank line \(line 2\)/],
    ["find", `user=${SAMPLE.rfc}\n`, 0, /--bare-digits/],
    ["find", ` #define ID { \\\n-  ${braced} \\\n+  ${braced} \\\n   }\n`, 2, /^$/],
    ["find", `ID (${numbers}),\nID (${numbers} + port),\n`, 1, /line 2: .* expression/],
  ]) {
    const { status, stdout, stderr } = guidkit([command], input);
    deepEqual([status, stdout], [count > 0 ? 0 : 1, `${SAMPLE.text}\n`.repeat(count)]);
    match(stderr, warning);
  }
});

test("each command works", () => {
  const success = (stdout) => ({ status: 0, stdout, stderr: "" });
  deepEqual(guidkit(["name", "dns", RFC.name]), success(`${RFC.v5}\n`));
  deepEqual(
    guidkit(["convert", "ids.csv", "--skip-lines", "1", "-f", "N"]),
    success(`${SAMPLE.rfc}\n`),
  );
  deepEqual(guidkit(["find", "ids.csv"]), success(`${SAMPLE.text}\n`));
  deepEqual(guidkit(["convert"], SAMPLE.rfc), success(`${SAMPLE.text}\n`));
  equal(
    JSON.parse(guidkit(["inspect", SAMPLE.text, "--json"]).stdout).bytes.windows,
    SAMPLE.windows,
  );
  match(guidkit(["--kind", "v7", "-n", "2"]).stdout, /^(.{14}7.{21}\n){2}$/);
  match(guidkit(["--version"]).stdout, /^\d+\.\d+\.\d+\n$/);
  match(guidkit(["--help"]).stdout, /^Usage:/);
});

test("a failure is an exit code and one line, with no output", () => {
  truncateSync(join(project, "huge.txt"), 8_000_000_000);
  for (const [args, code, cause] of [
    [["inspect", "nope"], 1, "Invalid GUID"],
    [["convert", "ids.csv"], 1, "--skip-lines 1"],
    [["convert", "huge.txt"], 1, "limit of 1.5 GB"],
    [["convert", "missing.txt"], 1, "no such file"],
    [["--nope"], 2, "--nope"],
  ]) {
    const { status, stdout, stderr } = guidkit(args);
    deepEqual([status, stdout], [code, ""]);
    match(stderr, new RegExp(`^guidkit: .*${cause}.*\n$`));
  }
});

test("output that a file size limit cuts is an error", () => {
  const limited = (args) =>
    spawnSync("sh", ["-c", `ulimit -f 1; "$0" ${args} > cut.txt`, COMMAND], {
      cwd: project,
      input: `${SAMPLE.text}\n`.repeat(100),
      encoding: "utf8",
    });
  for (const args of ["-n 100", "convert", "find", `inspect ${SAMPLE.text}`]) {
    const { status, stderr } = limited(args);
    equal(status, 1);
    match(stderr, /^guidkit: the output is incomplete: EFBIG.*\n$/);
  }
  equal(limited("-n 10").status, 0);
  equal(statSync(join(project, "cut.txt")).size, 370);
});

test("a closed pipe ends it quietly", async () => {
  const child = spawn(COMMAND, ["-n", "1000000000000"]);
  const ended = ending(child);
  await once(child.stdout, "data");
  child.stdout.destroy();
  deepEqual(await ended, { status: 0, stderr: "" });
});

test("a large -n does not hold its output, even for a reader that waits", async () => {
  const count = 10_000_000;
  const child = spawn(process.execPath, ["--require", "./peak.cjs", COMMAND, "-n", `${count}`], {
    cwd: project,
  });
  const ended = ending(child);
  await pause(2000);
  let size = 0;
  for await (const piece of child.stdout) size += piece.length;
  equal(size, 37 * count);
  const peakBytes = 1024 * Number((await ended).stderr);
  equal(peakBytes < size / 2, true, `The peak was ${peakBytes} bytes`);
});

for (const [name, filler] of Object.entries({ digits: "0123abcd", dashes: "-", numbers: "0x0," })) {
  test(`find does not hold one endless line of ${name}`, async () => {
    const child = spawn(process.execPath, ["--require", "./peak.cjs", COMMAND, "find"], {
      cwd: project,
    });
    const ended = ending(child);
    const megabyte = Buffer.alloc(1_000_000, filler);
    const [, found] = await Promise.all([
      pipeline([...new Array(400).fill(megabyte), ` ${SAMPLE.text}`], child.stdin),
      text(child.stdout),
    ]);
    equal(found, `${SAMPLE.text}\n`);
    const peakBytes = 1024 * Number((await ended).stderr);
    equal(peakBytes < 200_000_000, true, `The peak was ${peakBytes} bytes`);
  });
}
