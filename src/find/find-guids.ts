import { checkFlag, checkFunction, checkOptions, checkStringOrBytes } from "../errors/checks.js";
import { ByteFinder, PIECE_SIZE } from "./byte-finder.js";
import { Finder, type FindGuidsOptions, type FoundGuid } from "./finder.js";

function* findInString(text: string, options: FindGuidsOptions): Generator<FoundGuid, void> {
  const finder = new Finder("character", options);
  for (let start = 0; start < text.length; start += PIECE_SIZE) {
    const end = start + PIECE_SIZE;
    yield* finder.feed(text.slice(start, end), end >= text.length);
  }
}

/**
 * Returns a lazy iterator over the GUIDs in any text, in the order in which they appear. It finds
 * GUIDs with dashes, and GUIDs in C source, such as the numbers in `DEFINE_GUID(…)`.
 *
 * @example
 * const [found] = findGuids('id;name\n"ffffffff-ffff-ffff-ffff-ffffffffffff";max');
 * found; // => { guid: Guid.MAX, index: 9, line: 2 }
 */
export function findGuids(
  text: string | Uint8Array,
  options?: FindGuidsOptions,
): IterableIterator<FoundGuid> {
  // The arguments are checked here, because a generator's body does not run until the first next().
  checkStringOrBytes(text, "text");
  const { bareDigits, onNearMiss } = checkOptions(options) ?? {};
  if (onNearMiss !== undefined) checkFunction(onNearMiss, "onNearMiss");
  const checked = { bareDigits: checkFlag(bareDigits, "bareDigits"), onNearMiss };
  return typeof text === "string"
    ? findInString(text, checked)
    : new ByteFinder(checked).feed(text, true);
}
