// If either half of an id with plain dashes is intact, the id is returned or reported.
import { findGuids } from "guidkit";
import { describe, expect, test } from "vitest";
import { runCommand } from "../../support/command.js";
import { eventsOf, findInPieces, ONLY_A_PART, outcomesIn } from "../../support/finder-events.js";
import { RFC, SAMPLE } from "../../support/known-values.js";
import { SAVINGS } from "../../support/planting.js";
import { seededRandom } from "../../support/random.js";
import { formatHex } from "../../support/reference.js";
import { randomHex } from "../../support/texts.js";

const ID = SAMPLE.text;
const PLACES = Array.from({ length: 35 }, (_, index) => index + 1);
const FOLDS = ["\n ", "\r\n ", "\r\n\t", "\r ", "=\n", "=\r\n"];
const split = (place, gap, id = ID) => id.slice(0, place) + gap + id.slice(place);

// biome-ignore format: they read best in rows
const [GAPS, SURROUNDINGS] = [
  [...FOLDS, "\n", "\r\n          ", " Running\n", " | 7 |\n| ", " ", "  ", ",", "<wbr>", "&shy;", "\xad",
    "\u200b", "-\n", '" +\n  "', "\\n", "?=\r\n =?utf-8?Q?", "...", "…", "\x1b[0m\n\x1b[1m",
    "\n2026-12-25T05:30:00Z ", `\n${"page break ".repeat(500)}\n`],
  [["", "\n"], ["{", "}, "], ['"', '";'], ["D:(OA;;CR;", ";;AU)\r\n"], ["%7B", "%7D "], [" HubSite", "zone "]],
];

/** An id that has a gap, is cut off or is masked, and still has a whole half. */
function damagedId(random) {
  const lower = formatHex(randomHex(random), "D");
  const id = random.oneIn(3) ? lower.toUpperCase() : lower;
  const place = random.pick(PLACES);
  if (!random.oneIn(3)) return split(place, random.pick(GAPS), id);
  const [from, to] =
    place < 18 ? [random.below(place), place] : [place, 36 - random.below(36 - place)];
  const masked = id.slice(from, to).replace(random.pick([/./g, /[^-]/g]), random.pick("x*"));
  return (
    id.slice(0, from) + random.pick([masked, "…", "(hidden)"]).replace(/^-$/, "*") + id.slice(to)
  );
}

test("each damaged id gives one report, and the whole ids around it are returned", async () => {
  const random = seededRandom("halves");
  for (let round = 0; round < 1500; round++) {
    const items = Array.from({ length: 1 + random.below(4) }, () =>
      random.oneIn(4) ? RFC.v7 : damagedId(random),
    );
    const text = items.map((item) => random.pick(SURROUNDINGS).join(item)).join("");
    const expected = items.map((item) => (item === RFC.v7 ? item : "reported"));
    const save = random.pick(Object.values(SAVINGS));
    for (const search of [
      (options) => findGuids(save(text), options),
      (options) => findInPieces(text, 1 + random.below(80), options),
    ]) {
      const outcomes = eventsOf(search).map(({ outcome }) =>
        outcome.includes(" ") ? "reported" : outcome,
      );
      expect({ text, outcomes }).toEqual({ text, outcomes: expected });
    }
    const { stdout, stderr } = await runCommand(["find"], save(text));
    const printed = `${stdout}${stderr}`.match(/^(?:\w{8}-|guidkit: Invalid GUID)/gm);
    expect({ text, count: printed.length }).toEqual({ text, count: items.length });
  }
});

// Near the start, such an escape would supply the missing digits of a whole id.
test.each(["%0A", "=0D=0A", "\\u000a"])("the digit that ends %s adds no second report", (gap) => {
  for (const place of PLACES.slice(4))
    expect(outcomesIn(split(place, gap))).toEqual([expect.stringContaining(" ")]);
});

describe.each(FOLDS)("the fold %j", (fold) => {
  test.each(["-", "_", "%2D"])("takes no digits from a whole id with %s", (dash) => {
    for (const place of PLACES) {
      const outcomes = outcomesIn(ID.slice(0, place) + fold + RFC.v7.replaceAll("-", dash));
      const report = place === 35 ? expect.stringContaining("expected a hex digit") : ONLY_A_PART;
      expect(outcomes).toEqual(place < 18 ? [RFC.v7] : [report, RFC.v7]);
    }
  });

  test.each(["20261225-0530-0001-8899-aabbccddeeff", "ca761232-ed42-11ce-2026-000000000123"])(
    "is reported at every place of %s, although a half looks like a date",
    (id) => {
      expect(PLACES.filter((place) => outcomesIn(split(place, fold, id)).length !== 1)).toEqual([]);
    },
  );
});

test.each([
  [`a\r\nb: ${split(31, "\r\n   ")}`, ID.slice(0, 31), 6, 2],
  [`a\r\nb: ${split(4, "\r\n   ")}`, ID.slice(4), 15, 3],
  [`${ID.slice(0, 18)} Running`, ID.slice(0, 18), 0, 1],
  [`xxxxxxxx-xxxx-xxx${ID.slice(17)}-0`, ID.slice(17), 17, 1],
  [ID.replace("-", ""), ID.replace("-", ""), 0, 1],
])("the report for %j quotes the part, and gives its place", (text, part, index, line) => {
  const errors = [];
  expect([...findGuids(text, { onNearMiss: (error) => errors.push(error) })]).toEqual([]);
  expect(errors.map((error) => [error.message, error.index, error.line])).toEqual([
    [`Invalid GUID "${part}" on line ${line}: ${ONLY_A_PART}`, index, line],
  ]);
});

test.each([
  [`order ${ID.slice(0, -1)}\n\tat Orders.get`, "36, found the end", 41, 1],
  [` ann | 7\n ${ID.slice(1)} | 8`, '8, found "-" (U+002D)', 17, 2],
])("a missing digit in %j is named, although it leaves a half", (text, fault, index, line) => {
  expect(eventsOf((options) => findGuids(text, options))).toEqual([
    { outcome: `expected a hex digit at its character ${fault}`, index, line },
  ]);
});

test.each([
  ID.replace("4455-", ""),
  ID.replace("4455-", "4455-4455-"),
  ID.replace("55-66", "..."),
  ID.replace("-", "").replace("-", ""),
  ID.replace("4455-6677-8899-", "4455-6677_8899-"),
  ID.replace("00", "OO"),
  ID.replace("44", "gg"),
  ID.replace("44", ""),
  "20261225-0530-0001-8899-aa",
])("%j has one report", (text) => {
  expect(outcomesIn(text)).toHaveLength(1);
});

test.each([" ", ",", "\n", "...\n..."])("halves with %j between them may be two ids", (gap) => {
  expect(outcomesIn(ID.slice(0, 18) + gap + RFC.v7.slice(17))).toHaveLength(2);
});

test("two second halves are two ids, however close they are", () => {
  expect(outcomesIn(`${ID.slice(17)};${RFC.v7.slice(17)}`)).toEqual([ONLY_A_PART, ONLY_A_PART]);
});

test.each([
  [`${ID.slice(0, 24)}${RFC.v7}`, [ONLY_A_PART, RFC.v7]],
  [`${ID.slice(0, 19)}${RFC.v7}`, [ONLY_A_PART, RFC.v7]],
  [`${RFC.v7}-${ID.slice(17)}`, [RFC.v7, ONLY_A_PART]],
  [`${ID.slice(0, 14)}${RFC.v7}`, [RFC.v7]],
  [`${RFC.v7}${ID.slice(18)}`, [RFC.v7]],
  [`${RFC.v7}-4455-6677`, [RFC.v7]],
])("the whole id in %s is returned, and lends no digit to a half", (text, outcomes) => {
  expect(outcomesIn(text)).toEqual(outcomes);
});

test.each([
  "20261225-0530-0001",
  "backup-19991231-2359-0001-final.zip",
  "run-20261225-0530-a3f9",
  "20261225-0530-a1b2c3d4e5f6",
  "25122026-0530-0001 and 12252026-0530-0001",
  "20261225-0530-0001\n 20261225-0530-0002",
  "- 20261225-0530-0001\n- 2026-12-25",
  "20261225-0530-0001 - 2026-12-25",
  "invoice-2026-000000000123",
  "INV-2026-0001-000000000123",
  "backup-2026-1225-202612250530",
  "2026-12-25-0530-000000000123",
  "report-00012345-2025-2026.pdf",
  "1766640600000-4242-0001",
  "node-0001-1766640600000",
  "4111-1111-1111-1111",
  "2026-12-25-0530-0001",
])("the ordinary text %j is ignored, also next to an id", (text) => {
  expect([outcomesIn(text), outcomesIn(`${ID} ${text} ${ID}`)]).toEqual([[], [ID, ID]]);
});

test.each([
  ["three short parts", split(12, "\n", split(24, "\n"))],
  ["a mask over the digit that the halves share", ID.replace("77", "**")],
  ["a half with underscores", split(24, "\n").replaceAll("-", "_")],
])("an id with %s is ignored", (_, text) => {
  expect(outcomesIn(text)).toEqual([]);
});
