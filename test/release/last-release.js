// After a release, put its commit here and empty the corrections.
import { SAMPLE } from "../support/known-values.js";

export const COMMIT = "e9c9f12";

const NUMBERS = "0x00112233, 0x4455, 0x6677, 0x88, 0x99, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff";

function eventsIn(kit, text) {
  const events = [];
  for (const { guid } of kit.findGuids(text, { onNearMiss: () => events.push("reported") }))
    events.push(`${guid}`);
  return events.join();
}

/**
 * The results that the last release got wrong. `changelog` must be the first sentence of a new item
 * in CHANGELOG.md. Each `probe` is called with a copy of guidkit. It must give `right` in the
 * working tree, and something else in the release.
 *
 * If a correction stops the finder from returning an id, `covers` must recognize the texts in which
 * it may do so. If it moves the index of an error, `movesIndex` must match that error's message.
 *
 * @type {{
 *   changelog: string,
 *   probe: (kit: object) => unknown,
 *   right: unknown,
 *   covers?: (text: string, released: object) => boolean,
 *   movesIndex?: RegExp,
 * }[]}
 */
export const CORRECTIONS = [
  {
    changelog: '`findGuids` reports an entry of a C table such as `{"tray", BASE + 0x…}`.',
    probe: (kit) => eventsIn(kit, `{"tray", BASE + ${NUMBERS}},`),
    right: "reported",
    // The release must report the same entry if its name has no quotes.
    covers: (text, released) =>
      text.startsWith('{ "tray", ') &&
      eventsIn(released, text.replace('"tray"', "tray")) === "reported",
  },
  {
    changelog:
      "`findGuids` reports an id in format D that is wrapped onto a second line, as in LDIF or mail.",
    probe: (kit) => eventsIn(kit, SAMPLE.text.replace("77", "\r\n 77")),
    right: "reported",
  },
  {
    changelog:
      "For a GUID in braces with a stray `x` or comma, the error's `index` is now that of the stray character.",
    probe: (kit) => kit.Guid.parse("{0011223x-4455-6677-8899-aabbccddeeff}"),
    right: { error: "GuidFormatError", name: "GuidFormatError", index: 8, line: undefined },
    movesIndex: /^Invalid \w+ "(?:\s|\\u\w{4})*\{[^"-]*[x,][^"}]*-[\da-f]{4}-/i,
  },
];
