// When the finder gives its answer for input that arrives in pieces.
import { expect, test } from "vitest";
import { Finder } from "../../../src/find/finder.js";
import { SAMPLE } from "../../support/known-values.js";

const FLAT = "0x00112233, 0x4455, 0x6677, 0x88, 0x99, 0xaa, 0xbb, 0xcc, 0xdd, 0xee, 0xff";
const WITH_INNER_BRACES = FLAT.replace(/0x88.*/, "{$&}");

/** Returns the ids and the reports that each piece gives. */
function answersTo(...pieces) {
  let answers;
  const finder = new Finder("character", { onNearMiss: ({ message }) => answers.push(message) });
  return pieces.map((piece, index) => {
    answers = [];
    for (const { guid } of finder.feed(piece, index === pieces.length - 1)) answers.push(`${guid}`);
    return answers;
  });
}

test.each([`${FLAT} - the printer\n`, `${WITH_INNER_BRACES};\n`, `${WITH_INNER_BRACES}, 1\n`])(
  "the id in %j is given as soon as its line is complete",
  (line) => expect(answersTo(line, "")).toEqual([[SAMPLE.text], []]),
);

test("a list without its outer braces waits for the next line, which may close them", () => {
  expect(answersTo(`${WITH_INNER_BRACES}\n`, "more\n", "")).toEqual([[], [SAMPLE.text], []]);
});

test("an id at the end of a long piece waits, because a digit may follow", () => {
  const answers = answersTo(`${"a line\n".repeat(2000)}${SAMPLE.text}`, "0\n");
  expect(answers).toEqual([[], [expect.stringContaining("expected the end")]]);
});

test("a report quotes the whole of a last number that arrives in two pieces", () => {
  const text = FLAT.replace(" 0x88", "\n-0x88");
  expect(answersTo(text.slice(0, -1), "f\n").flat()).toEqual([expect.stringContaining('0xff"')]);
});
