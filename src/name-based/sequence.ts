import { checkInteger } from "../errors/checks.js";
import { Guid, type GuidLike } from "../guid.js";
import { guidV5 } from "./built-in-hash.js";
import { toNamespace } from "./to-namespace.js";

// Beyond the safe integers, adding one could give the same name again.
function checkPosition(position: number, name: string): number {
  return checkInteger(position, name, 0, Number.MAX_SAFE_INTEGER);
}

function* count(namespace: Guid, start: number): IterableIterator<Guid> {
  for (let position = start; ; position++) {
    yield guidV5(namespace, `${checkPosition(position, "the position")}`);
  }
}

/**
 * Returns an endless series of ids that is the same in every run, for use as test data. They are
 * the version 5 GUIDs of the names "0", "1" and so on, beginning at `start`.
 *
 * @example
 * const [first, second] = guidSequence();
 * second.equals(guidV5(Guid.EMPTY, "1")); // => true
 */
export function guidSequence(namespace: GuidLike = Guid.EMPTY, start = 0): IterableIterator<Guid> {
  // The arguments are checked here, because a generator's body does not run until the first next().
  return count(toNamespace(namespace), checkPosition(start, "start"));
}
