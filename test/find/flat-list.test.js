import { findGuids } from "guidkit";
import { describe, expect, test } from "vitest";
import { ByteFinder } from "../../src/find/byte-finder.js";
import { SAVINGS } from "../support/planting.js";

const HEAD = "0xca761232, 0xed42, 0x11ce, 0xba, 0xcd, 0x00, 0xaa, 0x00, 0x57, 0xb2, ";
const idEnding = (byte) => `ca761232-ed42-11ce-bacd-00aa0057b2${byte}`;
const [FULL, SHORT] = [`${HEAD}0x23`, `${HEAD}0x2`];
const CALL = "DEFINE_GUID(IID_Name, ";

/** The ids of a text, which must be the same however it is saved, and byte by byte. */
function idsIn(text) {
  const textsOf = (found) => Array.from(found, ({ guid }) => `${guid}`);
  const ids = textsOf(findGuids(text));
  for (const save of Object.values(SAVINGS)) expect(textsOf(findGuids(save(text)))).toEqual(ids);
  const finder = new ByteFinder({});
  const streamed = [...Buffer.from(text)].flatMap((byte) => [
    ...finder.feed(Uint8Array.of(byte), false),
  ]);
  expect(textsOf([...streamed, ...finder.feed(new Uint8Array(0), true)])).toEqual(ids);
  return ids;
}

describe.each(["", "#define STATIC_NAME ", CALL, "{ "])("after %j", (lead) => {
  // biome-ignore format: they read best in rows
  test.each([
    "+3", " + 3", "-1", " - 1", "*2", "/2", " % 7", " & 0x0f", "|1", " | FLAG", "^1", "<<1", " >> 4",
    "+offset", " + -3", " * (2)", " & ~1", " ? 1 : 2", "'4", ".8p0", " /* plus */ + 3", " \\\n + 3",
    " \\ \r+ 3", " /* two\nlines */ + 3", "+...", " +",
  ])("a last number that goes on with %j gives no id", (trail) => {
    for (const end of ["", "\n"]) expect(idsIn(lead + FULL + trail + end)).toEqual([]);
  });

  // biome-ignore format: they read best in rows
  test.each([
    "1+", "BASE + ", "base + ", "0x10 | ", "1 << ", "(BASE) + ", "BASE - ", "2*", "-", "~",
    "BASE + /* low */ ", "BASE + \\\n ",
  ])("a first number that follows %j gives no id", (operation) => {
    expect(idsIn(`${lead}${operation}${FULL});`)).toEqual([]);
  });

  test.each(["...", "…"])("a list that is cut with %s gives no id until it is whole", (mark) => {
    for (let length = 1; length < FULL.length; length++)
      expect(idsIn(lead + FULL.slice(0, length) + mark)).toEqual([]);
    expect(idsIn(`${lead}${HEAD}0x002 ${mark}`)).toEqual([]);
    expect(idsIn(lead + FULL + mark)).toEqual([idEnding("23")]);
  });

  // biome-ignore format: they read best in rows
  test.each([
    "", "\n", ");", " }", ", 7", ";", "]", '"', "'", "`", ".", ". Next", " and more", "</td>", "<BR>",
    " // 1 + 2", " /* 3 */)", " */", " -->", " -- NOTE", " \\\n", "\n#endif", "\n+);", "\n * );",
  ])("a whole list is found before %j", (trail) => {
    expect(idsIn(lead + FULL + trail)).toEqual([idEnding("23")]);
  });
});

test.each([
  `${CALL}${FULL}\n  + 3);`,
  `${CALL}${FULL} // low\n  | flag);`,
  `${CALL}${FULL} - offset);`,
  `${CALL}base |\n  ${FULL});`,
  `${CALL}- ${FULL});`,
  `${CALL.trim()}~  ${FULL});`,
  `${CALL}${SHORT}`,
  `{ ${SHORT}`,
  `${CALL}${HEAD}0\n${CALL}`,
  `${CALL}${SHORT} [truncated]`,
])("in brackets, %j gives no id", (text) => {
  expect(idsIn(text)).toEqual([]);
});

test.each([
  ["", ""],
  ["#define STATIC_NAME \\\n  ", "\n"],
  ['extern "C" {\n#define STATIC_NAME ', "\n"],
  [CALL, "\n  // the last\n);"],
  ["GUID id = { (DWORD)", " };"],
  ["DEFINE_GUID(IID_Name, /* {…} */\n// ", ");"],
  ["-DEFINE_GUID(IID_Name,\n-", ");"],
  ["+DEFINE_GUID(IID_Name,\n+", ");"],
  [" * DEFINE_GUID(IID_Name,\n *   ", ");"],
  ["a.h:7:DEFINE_GUID(IID_Name,\na.h-8-  ", ");"],
  ["| name | ", " | note |"],
  ["- ", " - the printer\n- 2 more"],
  ["The printer - ", "\n+ 3"],
  ["(see ", " for more)"],
  ['{"id": "', '"}'],
  ["&quot;", "&quot;"],
  ["name,", "\r\n"],
  ["IID_Printer2 | ", " | Printer2 |"],
  ["2 * 3 ids: ", " - IID_Printer"],
  ["-2 ids\n-", "\n"],
  ["1 +\n-", "\n"],
  ["**", "**"],
])("a whole list is found between %j and %j, however short its last number", (lead, trail) => {
  expect([FULL, SHORT].flatMap((list) => idsIn(lead + list + trail))).toEqual(
    ["23", "02"].map(idEnding),
  );
});
