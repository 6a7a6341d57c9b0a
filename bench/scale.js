// The figures of the headline engine that need a fresh process each: huge inputs.
// It prints them as JSON.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { logOf } from "./cases/find.js";

const PACKAGE = new URL("../dist/index.js", import.meta.url).href;

function inFreshProcess(source) {
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", source], { encoding: "utf8" }),
  );
}

/** One cold call of each list function, and the memory that the process gains by it. */
function listScale(count) {
  return inFreshProcess(`
    import { randomFillSync } from "node:crypto";
    import { formatGuids, parseGuids } from ${JSON.stringify(PACKAGE)};
    function measure(work) {
      const before = process.memoryUsage.rss();
      const start = performance.now();
      const result = work();
      const ms = performance.now() - start;
      return [result, { ms, megabytes: (process.memoryUsage.rss() - before) / 1e6 }];
    }
    const packed = randomFillSync(new Uint8Array(16 * ${count}));
    const [list, format] = measure(() => formatGuids(packed));
    const [parsed, parse] = measure(() => parseGuids(list));
    if (Buffer.compare(parsed, packed) !== 0) throw new Error("The list did not survive");
    console.log(JSON.stringify({ count: ${count}, format, parse }));`);
}

/** `guidkit find` on a gigabyte from a pipe: its time, its peak memory and its count of ids. */
async function findInGigabyte(name, piece) {
  const report =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const command = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", report, command, "find"]);
  let [printed, messages] = [0, ""];
  child.stdout.on("data", ({ length }) => {
    printed += length;
  });
  child.stderr.on("data", (text) => {
    messages += text;
  });
  const pieces = new Array(Math.ceil(1e9 / piece.length)).fill(piece);
  await Promise.all([pipeline(pieces, child.stdin), once(child, "close")]);
  const seconds = (performance.now() - start) / 1000;
  // The report is the last line, after any message of the command. Without it, this throws.
  const [peakKilobytes] = messages.match(/^\d+(?=\n$)/m);
  return { name, seconds, megabytes: (1024 * peakKilobytes) / 1e6, ids: printed / 37 };
}

const lists = [1e7].map(listScale);
const streams = [];
for (const [name, piece] of [
  ["a log with an id on each line", Buffer.from(logOf(1e6, 1))],
  ["one line of dashes", Buffer.alloc(1e6, "-")],
]) {
  streams.push(await findInGigabyte(name, piece));
}
console.log(JSON.stringify({ lists, streams }));
