import { closeSync, openSync } from "node:fs";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../../src/cli/run.js";

export function collector(pieces) {
  return new Writable({
    write(piece, _, done) {
      pieces.push(piece);
      done();
    },
  });
}

export const success = (stdout) => ({ code: 0, stdout, stderr: "" });
export const failure = (message) => ({ code: 1, stdout: "", stderr: `guidkit: ${message}\n` });

/** Runs the command in this process. test/package runs it as a process of its own. */
export async function runCommand(args, input = "", streams = {}) {
  const [stdout, stderr] = [[], []];
  const stdin = Readable.from([Buffer.from(input)]);
  const code = await run(args, {
    stdin,
    stdout: collector(stdout),
    stderr: collector(stderr),
    ...streams,
  });
  return { code, stdout: `${Buffer.concat(stdout)}`, stderr: `${Buffer.concat(stderr)}` };
}

/** Opens a file until the end of the current test. Windows cannot delete a file that is open. */
export function openForTest(path, flag) {
  const descriptor = openSync(path, flag);
  onTestFinished(() => closeSync(descriptor));
  return descriptor;
}
