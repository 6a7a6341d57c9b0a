import { findGuids } from "guidkit";
import { describe, expect, test } from "vitest";
import { SAMPLE } from "../../support/known-values.js";
import { SAVINGS } from "../../support/planting.js";
import { formatHex } from "../../support/reference.js";

const FLAT = formatHex(SAMPLE.rfc, "X").replace(/[{}]/g, "");

function search(input) {
  const misses = [];
  const found = findGuids(input, { bareDigits: true, onNearMiss: (error) => misses.push(error) });
  return [Array.from(found, ({ guid, index }) => `${guid} at ${index}`), misses.length];
}

// The bytes are from Python's codecs.
describe.each([
  ["Shift-JIS", "注文ID：", "928d95b649448146"],
  ["Shift-JIS, whose last two high bytes are UTF-8 too", "管：", "8ac78146"],
  ["Shift-JIS, whose last word is UTF-8 too", "注 ﾃｽﾄ：", "928d20c3bdc48146"],
  ["Big5", "編號，", "bd73b8b9a141"],
  ["GBK", "丄", "8141"],
  ["Korean", "갂", "8141"],
  ["GB18030", "😀", "9439fc36"],
])("in %s, after %s", (_, __, hex) => {
  const lead = Buffer.from(hex, "hex");
  const after = (text) => search(Buffer.concat([lead, Buffer.from(text)]));

  test.each([SAMPLE.text, SAMPLE.rfc, FLAT])("%s is found, with no warning", (id) => {
    expect(after(id)).toEqual([[`${SAMPLE.text} at ${lead.length}`], 0]);
  });

  test("a longer number is not an id, and a damaged id is reported", () => {
    expect(after(`a${SAMPLE.rfc}`)).toEqual([[], 0]);
    for (const text of [
      `1${SAMPLE.text}`,
      SAMPLE.text.replace("4", "O"),
      `${SAMPLE.text.slice(0, 20)}...`,
    ])
      expect(after(text)).toEqual([[], 1]);
  });
});

test.each([
  "é",
  "：",
  "😀",
  "\ufffd",
  "注文：".repeat(99),
  ...["", "x", "xx", "xxx"].map((gap) => `${"😀".repeat(99)}${gap}é`),
])("after %s in Unicode, one more digit is still part of the number", (lead) => {
  for (const [name, save] of Object.entries(SAVINGS)) {
    if (name === "a code page") continue;
    for (const digit of "F1") {
      expect(search(save(lead + digit + SAMPLE.rfc))).toEqual([[], 0]);
      expect(search(save(lead + digit + SAMPLE.text))).toEqual([[], 1]);
    }
  }
});

test("after one high byte, an id may still start with a letter, and a figure is not a second byte", () => {
  const id = "ca761232-ed42-11ce-bacd-00aa0057b223";
  expect(search(Buffer.from(`«${id}»`, "latin1"))).toEqual([[`${id} at 1`], 0]);
  expect(search(Buffer.from(`«1${id}»`, "latin1"))).toEqual([[], 1]);
});

test("the end of a piece does not make UTF-8 look like a code page", () => {
  // The finder's first piece has 65,536 bytes, and it keeps the last 4,097 for the next.
  for (let start = 61_410; start < 61_460; start++) {
    const lead = Buffer.from("😀".repeat(99).padStart(start - 198));
    expect(search(Buffer.concat([lead, Buffer.from(`F${SAMPLE.text}`.padEnd(9000))]))).toEqual([
      [],
      1,
    ]);
  }
});

test("the second byte of ミ in Shift-JIS is not an operator", () => {
  expect(search(Buffer.from(`\x83~${FLAT}`, "latin1"))).toEqual([[`${SAMPLE.text} at 2`], 0]);
});
