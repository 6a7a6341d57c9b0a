import { findGuids } from "guidkit";
import { expect, test } from "vitest";
import { SAMPLE } from "../../support/known-values.js";
import { SAVINGS } from "../../support/planting.js";

function reportsFor(input) {
  const messages = [];
  const found = [...findGuids(input, { onNearMiss: ({ message }) => messages.push(message) })];
  expect(found).toEqual([]);
  return messages;
}

test("an id that is cut off in its last group is reported as cut off", () => {
  expect(reportsFor(`${SAMPLE.text.slice(0, 28)}...`)).toEqual([
    expect.stringMatching(/; it is cut off$/),
  ]);
});

test.each(["é", "€", "😀"])("%s counts as one wrong character, in any encoding", (stray) => {
  const text = SAMPLE.text.replace("4", stray);
  for (const saving of ["string", "UTF-8", "UTF-16LE"])
    expect(reportsFor(SAVINGS[saving](text))).toEqual([expect.stringContaining(`"${stray}"`)]);
});

test.each([
  ["two wrong characters, of which one is an emoji", SAMPLE.text.replace("44", "z😀")],
  ["two typos in the separators", "00112233_4455_-6677-8899-aabbccddeeff"],
])("%s do not count as one typo", (_, text) => {
  expect(reportsFor(text)).toEqual([expect.stringContaining("it is only part of a GUID")]);
});

test.each([
  ["the end of an escaped dash alone", "the number 2d4455%"],
  ["a few zero bytes", "a\0\0\0b\0c"],
])("nothing is reported for %s", (_, text) => {
  expect(reportsFor(text)).toEqual([]);
});

test("UTF-8 after UTF-16 is noticed if its only id has doubly escaped dashes", () => {
  const appended = Buffer.from(SAMPLE.text.replaceAll("-", "\\\\u002d"));
  expect(reportsFor(Buffer.concat([SAVINGS["UTF-16LE"]("ids\n"), appended]))).toEqual([
    expect.stringContaining("Text in UTF-8"),
  ]);
});
