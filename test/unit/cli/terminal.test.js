import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Socket } from "node:net";
import { devNull } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { processStreams, writingWhole } from "../../../src/cli/terminal.js";
import { collector, openForTest, runCommand, success } from "../../support/command.js";
import { makeProject } from "../../support/project.js";

const path = join(makeProject({ "ids.txt": "" }), "ids.txt");

test("output to a file is written directly to its descriptor", async () => {
  const fd = openForTest(path, "w");
  const stdout = writingWhole(collector([]), fd);
  expect(await runCommand(["-n", "2"], "", { stdout })).toEqual(success(""));
  expect([stdout.fd, readFileSync(path).length]).toEqual([fd, 2 * 37]);
});

test("a file that cannot be written fails the command", async () => {
  const stdout = writingWhole(collector([]), openForTest(path, "r"));
  const { code, stderr } = await runCommand([], "", { stdout });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^guidkit: the output is incomplete: E[A-Z]+/);
});

test("the error keeps its code, by which a closed pipe is recognized", async () => {
  const stream = writingWhole(collector([]), openForTest(path, "r"));
  const [error] = await once(stream.end("id"), "error");
  expect(error.message).toContain(`${error.code}:`);
});

test("a pipe and a device keep Node's stream, but an unknown descriptor does not", () => {
  const keepsStream = (stream, fd) => writingWhole(stream, fd) === stream;
  expect(keepsStream(new Socket(), openForTest(path))).toBe(true);
  expect(keepsStream(collector([]), openForTest(devNull))).toBe(true);
  expect(keepsStream(collector([]), -1)).toBe(false);
});

test("the command reads the standard input of the process", () => {
  expect(processStreams().stdin).toBe(process.stdin);
});

test("ids are written in large pieces, and nothing empty is written", async () => {
  const [pieces, warnings] = [[], []];
  const streams = { stdout: collector(pieces), stderr: collector(warnings) };
  await runCommand(["convert"], `${"0".repeat(32)}\n`.repeat(1000), streams);
  expect([pieces.length, warnings.length]).toEqual([1, 0]);
});
