// npm run fuzz [-- --minutes 10 --seed TEXT --only PATTERN]: the long run, against the built package.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { notationsTarget } from "../support/fuzz-notations.js";
import { fuzz, TARGETS } from "../support/fuzz-targets.js";
import { seededRandom } from "../support/random.js";

const { minutes, seed, only } = parseArgs({
  options: {
    minutes: { type: "string", default: "10" },
    only: { type: "string", default: "" },
    seed: { type: "string", default: `${Date.now()}` },
  },
}).values;

const [{ text }] = buildSync({
  entryPoints: [fileURLToPath(new URL("../../src/cli/notations.ts", import.meta.url))],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const notations = notationsTarget(await import(`data:text/javascript,${encodeURIComponent(text)}`));
const targets = Object.entries({ ...TARGETS, notations }).filter(([name]) => name.match(only));

console.log(`Seed ${seed}`);
for (const [name, target] of targets) {
  const deadline = Date.now() + (minutes * 60_000) / targets.length;
  console.log(
    name,
    fuzz(target, seededRandom(`${seed} ${name}`), () => Date.now() < deadline),
  );
}
