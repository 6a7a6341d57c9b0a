// The figures that need a fresh process each: the cost of importing, and of very long lists.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const PACKAGE = new URL("../dist/index.js", import.meta.url).href;
const IMPORT_ROUNDS = 31;

function inFreshProcess(source) {
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "-e", source], { encoding: "utf8" }),
  );
}

/** The milliseconds that importing takes, beyond those of an empty module. */
export function importTimes() {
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
export function listScale(count) {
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
    // The list without its line breaks is one huge line.
    for (let at = 36; at < list.length; at += 37) list[at] = 32;
    const [, refusal] = measure(() => {
      try { parseGuids(list); } catch { return; }
      throw new Error("A huge line was accepted");
    });
    console.log(JSON.stringify({ count: ${count}, format, parse, refusal }));`);
}
