import { bulkGroups } from "./cases/bulk.js";
import { generatorGroups } from "./cases/generators.js";
import { nameGroups } from "./cases/names.js";
import { KEPT_VALUES, valueGroups } from "./cases/value.js";
import { keptBytes, measure } from "./harness.js";

/** Runs the groups whose name matches `filter`, in the runtime that `host` describes. */
export function runSuite(host, filter) {
  const pattern = new RegExp(filter);
  const kept = Object.entries(KEPT_VALUES).map(([name, make]) => ({
    name,
    bytes: keptBytes(make, host),
  }));
  // One family at a time, so that no family's inputs weigh on another's collections.
  const groups = [valueGroups, generatorGroups, nameGroups, bulkGroups].flatMap((family) =>
    measure(
      family(host).filter(({ name }) => pattern.test(name)),
      host,
    ),
  );
  return { groups, kept };
}
