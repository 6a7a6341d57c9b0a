import { findGroups } from "./cases/find.js";
import { generatorGroups } from "./cases/generators.js";
import { hexGroups } from "./cases/hex.js";
import { listGroups } from "./cases/lists.js";
import { nameGroups } from "./cases/names.js";
import { textGroups } from "./cases/text.js";
import { KEPT_VALUES, valueGroups } from "./cases/value.js";
import { keptBytes, measure } from "./harness.js";

/** One pass over the groups whose name matches `only`, in the engine that `runtime` describes. */
export function runSuite(runtime, only) {
  const pattern = new RegExp(only);
  // First, while there is no garbage of the rows to be freed in between.
  const kept = Object.entries(runtime.usedBytes ? KEPT_VALUES : {}).map(([name, make]) => ({
    name,
    bytes: keptBytes(make, runtime),
  }));
  // One family at a time, so that no family's inputs weigh on another's collections.
  const groups = [
    valueGroups,
    generatorGroups,
    nameGroups,
    hexGroups,
    listGroups,
    findGroups,
    // Last, since an engine that has seen both entry points optimizes their shared code for both.
    textGroups,
  ].flatMap((family) =>
    measure(
      family(runtime).filter(({ name }) => pattern.test(name)),
      runtime,
    ),
  );
  return { groups, kept };
}
