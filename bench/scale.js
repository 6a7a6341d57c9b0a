// The figures of the headline engine that need a fresh process each: importing, and huge inputs.
// It prints them as JSON.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findGroup, logOf } from "./cases/find.js";
import { measure } from "./harness.js";

const PACKAGE = new URL("../dist/index.js", import.meta.url).href;
const IMPORT_ROUNDS = 31;

function inFreshProcess(source) {
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", source], { encoding: "utf8" }),
  );
}

/** The milliseconds that importing takes, beyond those of an empty module. */
function importTimes() {
  const folder = mkdtempSync(join(tmpdir(), "guidkit-bench-"));
  const emptyModule = (name) => {
    writeFileSync(join(folder, name), "export {};\n");
    return pathToFileURL(join(folder, name)).href;
  };
  // The first import of a process also starts the module loader.
  const first = emptyModule("first.mjs");
  const modules = {
    empty: emptyModule("empty.mjs"),
    guidkit: PACKAGE,
    uuid: import.meta.resolve("uuid"),
  };
  const samples = { empty: [], guidkit: [], uuid: [] };
  for (let round = 0; round < IMPORT_ROUNDS; round++) {
    for (const [name, url] of Object.entries(modules)) {
      samples[name].push(
        inFreshProcess(`await import(${JSON.stringify(first)});
          const start = performance.now();
          await import(${JSON.stringify(url)});
          console.log(performance.now() - start);`),
      );
    }
  }
  rmSync(folder, { recursive: true });
  return ["guidkit", "uuid"].map((name) => ({
    name,
    ms: Math.min(...samples[name]) - Math.min(...samples.empty),
  }));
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
  let [printed, peakKilobytes] = [0, ""];
  child.stdout.on("data", ({ length }) => {
    printed += length;
  });
  child.stderr.on("data", (text) => {
    peakKilobytes += text;
  });
  const pieces = new Array(Math.ceil(1e9 / piece.length)).fill(piece);
  await Promise.all([pipeline(pieces, child.stdin), once(child, "close")]);
  const seconds = (performance.now() - start) / 1000;
  return { name, seconds, megabytes: (1024 * peakKilobytes) / 1e6, ids: printed / 37 };
}

const imports = importTimes();
const lists = [1e6, 1e7].map(listScale);
// Before the log is made, since a child's peak memory starts at that of its parent.
const streams = [];
for (const [name, piece] of [
  ["a log, with an id a line", Buffer.from(logOf(1e6, 1))],
  ["one line of hex digits", Buffer.alloc(1e6, "0123abcd")],
  ["one line of dashes", Buffer.alloc(1e6, "-")],
  ["one line of `0x0,`", Buffer.alloc(1e6, "0x0,")],
]) {
  streams.push(await findInGigabyte(name, piece));
}
const log = [findGroup("log", 1e8, 1)];
const logPasses = Array.from({ length: 5 }, () => ({ groups: measure(log, {}, 3) }));
console.log(JSON.stringify({ imports, lists, streams, logPasses }));
