import { Readable, Writable } from "node:stream";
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
