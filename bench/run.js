// npm run bench [-- --engine NAME] [--only PATTERN] [--passes COUNT] [--publish]
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measureCold } from "./cold.js";
import { ENGINES, PUBLISHED } from "./engines.js";
import { measureExtras } from "./extras.js";
import { printEngine } from "./report.js";
import { coldTable } from "./tables.js";

const { values } = parseArgs({
  options: {
    engine: { type: "string", default: "node24" },
    only: { type: "string", default: "" },
    passes: { type: "string", default: "5" },
    publish: { type: "boolean" },
  },
});

if (values.publish && values.only) throw new Error("--publish needs every row: leave out --only");

function chosenEngines() {
  const all = Object.values(ENGINES).flat();
  if (values.publish) return all.filter(({ label }) => PUBLISHED.includes(label));
  if (values.engine === "all") return all;
  if (Object.hasOwn(ENGINES, values.engine)) return ENGINES[values.engine];
  throw new Error(`--engine must be all, or one of ${Object.keys(ENGINES).join(", ")}`);
}

const extras = values.publish && (await measureExtras());
const engines = chosenEngines().map((engine) => ({ ...engine, passes: [] }));
// The engines take turns, so that the passes of one lie far apart.
for (let pass = 0; pass < Number(values.passes); pass++) {
  for (const engine of engines) {
    const { version, result } = await engine.runPass(values.only);
    engine.version = version;
    engine.passes.push(result);
  }
}
engines.forEach(printEngine);
const cold = "cold".match(values.only) && measureCold();
if (cold) console.log(`\n## Cold, in Node 24\n\n${coldTable(cold)}`);

if (values.publish) {
  const machine = `${cpus().length} cores of ${cpus()[0].model}`;
  const run = { machine, engines, cold, ...extras };
  writeFileSync(new URL("last-run.json", import.meta.url), JSON.stringify(run));
  await import("./publish.js");
}
