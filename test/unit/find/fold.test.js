import { findGuids } from "guidkit";
import { describe, expect, test } from "vitest";
import { eventsOf, findInPieces, outcomesIn } from "../../support/finder-events.js";
import { RFC, SAMPLE } from "../../support/known-values.js";

const ID = SAMPLE.text;
const FOLDED =
  "it may be split across two lines: if the text is folded, as LDIF and mail are, unfold the lines";
const PLACES = Array.from({ length: 35 }, (_, index) => index + 1);
const split = (place, fold) => ID.slice(0, place) + fold + ID.slice(place);

describe.each(["\n ", "\r\n ", "\r\n\t", "\r ", "=\n", "=\r\n"])("the fold %j", (fold) => {
  test.each(PLACES)("after %i characters gives one report, in any pieces", (place) => {
    for (const [lead, trail] of [
      ["", ""],
      ["D:(OA;;CR;", ";;AU)\n"],
    ]) {
      const text = lead + split(place, fold) + trail;
      const events = eventsOf((options) => findGuids(text, options));
      const mayBeTypo = place === 1 || place === 35;
      expect(events).toEqual([
        mayBeTypo
          ? expect.objectContaining({ outcome: expect.stringMatching(`^expected .*; ${FOLDED}$`) })
          : { outcome: FOLDED, index: lead.length, line: 1 },
      ]);
      expect(outcomesIn(text)).toEqual([events[0].outcome]);
      for (const size of [2, 7, 37])
        expect(eventsOf((options) => findInPieces(text, size, options))).toEqual(events);
    }
  });

  test("does not affect a whole id before or after it", () => {
    expect(outcomesIn(ID + fold + RFC.v7 + fold)).toEqual([ID, RFC.v7]);
  });

  test.each(["-", "_", "%2D"])("takes no digits from a whole id with %s", (dash) => {
    for (const place of PLACES) {
      const outcomes = outcomesIn(ID.slice(0, place) + fold + RFC.v7.replaceAll("-", dash));
      const typo = place === 35 ? [expect.stringContaining("expected a hex digit")] : [];
      expect(outcomes).toEqual([...typo, RFC.v7]);
    }
  });

  test("is reported between the ids on its two lines", () => {
    const text = `${RFC.v1} ${split(4, fold)} ${split(30, fold)} ${RFC.v7}\n`;
    expect(outcomesIn(text)).toEqual([RFC.v1, FOLDED, FOLDED, RFC.v7]);
  });
});

test.each([
  ["a line break alone", split(16, "\n")],
  ["two spaces of indentation", split(16, "\n  ")],
  ["a space alone", split(16, "  ")],
  ["two folds", split(30, "\n ").replace("44", "4\n 4")],
  ["too few digits", split(16, "\n ").slice(0, -1)],
  ["more digits before", `0${split(16, "\n ")}`],
  ["more digits after", `${split(16, "\n ")}0`],
])("%s is not reported as a fold", (_, text) => {
  expect(outcomesIn(text)).toEqual([]);
});

test("an id that lacks its last digit is still reported once if the next line is indented", () => {
  for (const next of ["", " x\n", "  f\n"]) {
    expect(outcomesIn(`${ID.slice(0, -1)}\n${next}`)).toEqual([
      "expected a hex digit at its character 36, found the end",
    ]);
  }
});

test.each([
  [`order ${ID.slice(0, -1)}\n\tat Orders.get`, "36, found the end", 41, 1],
  [` ann | 7\n ${ID.slice(1)} | 8`, '8, found "-" (U+002D)', 17, 2],
])(
  "a missing digit in %j is named, although a fold could supply it",
  (text, fault, index, line) => {
    expect(eventsOf((options) => findGuids(text, options))).toEqual([
      { outcome: `expected a hex digit at its character ${fault}; ${FOLDED}`, index, line },
    ]);
  },
);

test("the report quotes both parts of the id on one line", () => {
  const messages = [];
  const onNearMiss = ({ message }) => messages.push(message);
  expect([...findGuids(`dn: a\r\nb: ${split(16, "\r\n ")}`, { onNearMiss })]).toEqual([]);
  expect(messages).toEqual([`Invalid GUID "${split(16, " ")}" on line 2: ${FOLDED}`]);
});
