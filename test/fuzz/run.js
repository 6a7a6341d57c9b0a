// npm run fuzz [-- --minutes 10 --seed TEXT]: the long run, against the built package.
import { parseArgs } from "node:util";
import { seededRandom } from "../support/random.js";
import { fuzz, TARGETS } from "./targets.js";

const { minutes, seed } = parseArgs({
  options: {
    minutes: { type: "string", default: "10" },
    seed: { type: "string", default: `${Date.now()}` },
  },
}).values;

console.log(`Seed ${seed}`);
for (const [name, target] of Object.entries(TARGETS)) {
  const deadline = Date.now() + (minutes * 60_000) / Object.keys(TARGETS).length;
  console.log(
    name,
    fuzz(target, seededRandom(`${seed} ${name}`), () => Date.now() < deadline),
  );
}
