import fc from "fast-check";
import { findGuids } from "guidkit";
import { describe, expect, test } from "vitest";
import { entryOf, JOINTS, OPERATIONS, SHAPES } from "../../support/c-tables.js";
import { eventsOf, findInPieces, outcomesIn } from "../../support/finder-events.js";
import { findAll } from "../../support/reference-finder.js";

const HEAD = "0xca761232, 0xed42, 0x11ce, 0xba, 0xcd, 0x00, 0xaa, 0x00, 0x57, 0xb2, ";
const idEnding = (byte) => `ca761232-ed42-11ce-bacd-00aa0057b2${byte}`;
const [FULL, SHORT] = [`${HEAD}0x23`, `${HEAD}0x2`];
const CALL = "DEFINE_GUID(IID_Name, ";
const DEFINE = "#define STATIC_NAME ";

const OPERAND = "it may be part of an expression";
const MARKERS = "its lines have different diff markers, or a number has a sign";
const CUT = "it may be cut off";

describe.each([DEFINE, CALL, "{ ", `+${CALL}\n+ `, "| a | `f("])("after %j", (lead) => {
  // biome-ignore format: they read best in rows
  test.each([
    "+3", " + 3", "-1", " - 1", "*2", "/2", " % 7", " & 0x0f", "^1", "<<1", " >> 4", " && 1", " == 1",
    "+offset", " + -3", " * (2)", " & ~1", " ? 1 : 2", "'4", ".8p0", " /* plus */ + 3", " \\\n + 3",
    " \\ \r+ 3", " /* two\nlines */ + 3", "+...", " +", " - offset", ` /*${" ".repeat(300)}*/ + 3`,
  ])("a last number that goes on with %j is reported", (trail) => {
    for (const end of ["", "\n"]) expect(outcomesIn(lead + FULL + trail + end)).toEqual([OPERAND]);
  });

  // biome-ignore format: they read best in rows
  test.each([
    "1+", "BASE + ", "base + ", "1 << ", "(BASE) + ", "BASE - ", "2*", "-", "~", "BASE-", "BASE + -",
    "BASE + /* low */ ", "BASE + \\\n ", "isOld ? 1 : ", `BASE + /*${" a".repeat(300)} */ `,
  ])("a first number that follows %j is reported", (operation) => {
    expect(outcomesIn(`${lead}${operation}${FULL});`)).toEqual([OPERAND]);
  });
});

describe.each(["", DEFINE, CALL, "{ "])("after %j", (lead) => {
  test.each(["...", "…"])(
    "a list that is cut with %s is reported from its third number",
    (mark) => {
      const third = FULL.indexOf("0x11ce") + "0x1".length;
      for (let length = third; length < FULL.length; length++)
        expect(outcomesIn(lead + FULL.slice(0, length) + mark)).toEqual([CUT]);
      expect(outcomesIn(`${lead}0xca761232, 0xed42, ${mark}`)).toEqual([]);
      expect(outcomesIn(`${lead}${HEAD}0x002 ${mark}`)).toEqual([CUT]);
      expect(outcomesIn(lead + FULL + mark)).toEqual([idEnding("23")]);
    },
  );

  // biome-ignore format: they read best in rows
  test.each([
    "", "\n", ");", " }", ", 7", ";", "]", '"', "'", "`", ".", ". Next", " and more", "</td>", "<BR>",
    " // 1 + 2", " /* 3 */)", " */", " -->", " -- NOTE", " \\\n", "\n#endif", "\n+);", "\n * );",
  ])("a whole list is found before %j", (trail) => {
    expect(outcomesIn(lead + FULL + trail)).toEqual([idEnding("23")]);
  });
});

// test/integrations has a C compiler confirm that each of these operators changes the id.
describe.each(SHAPES)("in a table of entries like $entry", (shape) => {
  test.each(OPERATIONS)("%s is reported, and the entries around it are returned", (operation) => {
    const entries = ["@", operation, "@"].map((each) => entryOf(shape, each, FULL));
    for (const joint of JOINTS) {
      expect(outcomesIn(`table[] = {\n  ${entries.join(joint)}${joint}};\n`)).toEqual([
        idEnding("23"),
        OPERAND,
        idEnding("23"),
      ]);
    }
  });
});

// Here the bracket is not recognized, so only the end of the entry shows that the list is in C.
describe.each(["PRINTER_ID (@),", '{ "tray",\n  @ },'])("in the entry %j", (entry) => {
  test.each(["", " \r\n", " { 0 },", " }", " // the printer", ` /*${" a".repeat(300)} */\n`])(
    "an operator after the list is reported before %j",
    (trail) => expect(outcomesIn(entry.replace("@", `${FULL} | FLAG`) + trail)).toEqual([OPERAND]),
  );
});

describe.each([
  // JSON
  '{"id": "@"}',
  '[{"name":"tray","title":"@"},{}]',
  '  {"name": "tray", "title": "@"},\n',
  '["tray","@"]',
  '{"names": ["tray", "lid"], "call": "open(", "id": "@"}',
  "[{&quot;name&quot;:&quot;@&quot;},{}]",
  // SQL
  "INSERT INTO devices VALUES\n(7, '@'),\n(8, '');",
  'INSERT INTO devices VALUES("tray", "@"),',
  `INSERT INTO "devices"("name", "id") VALUES ('tray','@'),`,
  // Markdown
  '| "tray", rear | @ | note |',
  '- The id of "tray", the first (@), as the driver has it.',
  '```c\nadd("tray", 1);\n```\n\n@\n',
  // Logs, and the output of grep and of a compiler
  "10:00:00.123 INFO Usb - device {\n10:00:00.124 INFO Usb - @\n",
  'INFO opened("tray", 2) @\n',
  'INFO {"tray",\nINFO Usb - @\n',
  "Register(tray.dll -> @)",
  '2:{"tray",\n3-  @}, and more',
  "ids.c:40:5: warning: unused\n   40 |   @), here\n      |   ^~~~\n",
])("in the text %j", (text) => {
  test.each(["@", "printer - @", "@ - printer", "<b>@</b>"])("%s is returned", (phrase) => {
    const outcomes = [FULL, SHORT].flatMap((list) =>
      outcomesIn(text.replace("@", phrase.replace("@", list))),
    );
    expect(outcomes).toEqual(["23", "02"].map(idEnding));
  });
});

test.each([
  [`${CALL}${FULL}\n  + 3);`, OPERAND],
  [`${CALL}${FULL} // low\n  | flag);`, OPERAND],
  [`${CALL}${FULL}|1);`, OPERAND],
  [`${DEFINE}${FULL} | FLAG\n`, OPERAND],
  [`#  define STATIC_NAME \\\r\n  ${FULL} - OFFSET\r\n`, OPERAND],
  [`DEFINE_GUID (IID_Name, ${FULL} | FLAG)`, OPERAND],
  [`make_guid (${FULL} - offset);`, OPERAND],
  [`a.h:8:  ${FULL} | FLAG);`, OPERAND],
  [`-${CALL}\n-  ${FULL}\n-  + 3);`, OPERAND],
  [`+${DEFINE}\\\n+  ${FULL} | FLAG\n`, OPERAND],
  [`| name | ${CALL}${FULL} - 3) | note |`, OPERAND],
  [`${FULL} + port`, OPERAND],
  [`${FULL}+3`, OPERAND],
  [`${FULL}+offset`, OPERAND],
  [`${FULL}-1`, OPERAND],
  [`${FULL} << 1`, OPERAND],
  [`1 + ${FULL}`, OPERAND],
  [`BASE+${FULL}`, OPERAND],
  [`${CALL}BASE | ${FULL} | FLAG);`, OPERAND],
  [`${CALL}base |\n  ${FULL});`, OPERAND],
  [`${CALL}base\n  | ${FULL});`, OPERAND],
  [`${CALL}base\n+ ${FULL});`, OPERAND],
  [`${CALL}- ${FULL});`, OPERAND],
  [`${CALL.trim()}~  ${FULL});`, OPERAND],
  [`| a | b |\n${CALL}${FULL} | FLAG);`, OPERAND],
  [`| a | ${CALL}${FULL}\n  | FLAG);`, OPERAND],
  [`DEFINE_GUID ( IID_Name, ${FULL} | FLAG`, OPERAND],
  [`${CALL}(DWORD) ${FULL} | FLAG`, OPERAND],
  [`${CALL}${FULL}!=1);`, OPERAND],
  [`${CALL}${FULL}+3); or - so it says`, OPERAND],
  [`2*${FULL}`, OPERAND],
  [`${FULL}*2`, OPERAND],
  [`${CALL}${HEAD}0x0002`, CUT],
  [`+${CALL}${SHORT} [truncated]\n`, CUT],
  [`${CALL}${SHORT}`, CUT],
  [`{ ${SHORT}`, CUT],
  [`${CALL}${HEAD}0\n${CALL}`, CUT],
  [`${CALL}${SHORT} [truncated]`, CUT],
  [`+${CALL}${SHORT}...\n`, CUT],
  [`| name | ${SHORT}… | note |`, CUT],
])("%j is reported", (text, reason) => {
  expect(outcomesIn(text)).toEqual([reason]);
});

test.each([
  // Code
  ["", ""],
  [`${DEFINE}\\\n  `, "\n"],
  [`extern "C" {\n${DEFINE}`, "\n"],
  [CALL, "\n  // the last\n);"],
  [CALL, " /* on two\n lines */);"],
  ["GUID id = { (DWORD)", " };"],
  ["DEFINE_GUID(IID_Name, /* {…} */\n// ", ");"],
  [" * DEFINE_GUID(IID_Name,\n *   ", ");"],
  ["a.h:7:DEFINE_GUID(IID_Name,\na.h-8-  ", ");"],
  ['2:{"tray",\n3-  ', "},"],
  ["ids.c:40:5: warning: unused\n   40 |   ", "),\n      |   ^~~~\n"],
  ["a.h:17:DEFINE_GUID(IID_Name,\na.h-18-  ", ");"],
  [`${DEFINE}1\nprinter - `, "\n"],
  ["", " - USB (new, fast),\n"],
  [`${DEFINE}1 // PRINTER - `, " - USB\n"],
  [`${DEFINE}1 /* `, " */\n"],
  ["&quot;", "&quot;"],
  ["name,", "\r\n"],
  // Diffs
  ["-", ");"],
  ["-DEFINE_GUID(IID_Name,\n-", ");"],
  ["+DEFINE_GUID(IID_Name,\n+", ");"],
  [" DEFINE_GUID(IID_Name,\r\n-\t", "\r\n-);\r\n"],
  ["+DEFINE_GUID(IID_Name,\n+  ", "\n+  );\n"],
  ["@@ -2 +2 @@ DEFINE_GUID(IID_Name,\n-  ", "\n+  NEW_ID\n"],
  [`+${DEFINE}\\\n+\t`, "\n+#define NEXT 1\n"],
  [` ${DEFINE}\\\n-\t`, " \\\n-\n"],
  [` ${DEFINE}\\\n-\tOLD_ID\n+\t`, "\n"],
  [`-${DEFINE}`, "\n-1\n"],
  ["-2 ids\n-", "\n"],
  [`-${CALL}`, " \n"],
  ["1 +\n-", "\n"],
  // Tables
  ["| name | ", " | note |"],
  ["| GUID_PRINTER | ", " | USB |"],
  ["|42|", "|7|"],
  ["42 | ", " | 7"],
  ["+| C++ | ", " | - |\n"],
  ["| f(a | ", " | 3); |"],
  [`| ${DEFINE}| `, " | ... |"],
  [`| a | ${DEFINE}`, "  | - 1 |"],
  ["| f( | a |\n| b | ", " | 1 |"],
  [`| ${"long ".repeat(99)}| `, " | FLAG |"],
  // Sentences
  ["- ", " - the printer\n- 2 more"],
  ["GUID_PRINTER - ", " - USB"],
  ["The printer - ", "\n+ 3"],
  ["(see ", " for more)"],
  ["The other id (", " - the scanner) is not found."],
  ["The GUID (", " - USB)."],
  ["The printer (USB, ", " - the old one)."],
  ["One (", " - the printer); and so on"],
  ["One (scanner - ", "), and so on"],
  ["One (", " - scanner), and so on"],
  ["2 * 3 ids: ", " - IID_Printer"],
  ["Step 1 - ", " - 2 of them"],
  ["Printer / ", " & Scanner"],
  ["It is ", " + 3 more."],
  ["Is it ", "? 2 say so."],
  ["**", "**"],
  ["in 2 *", "* 3"],
])("a whole list is found between %j and %j, however short its last number", (lead, trail) => {
  expect([FULL, SHORT].flatMap((list) => outcomesIn(lead + list + trail))).toEqual(
    ["23", "02"].map(idEnding),
  );
});

describe("numbers that span the lines of a diff", () => {
  const [integers, bytes] = ["0xca761232, 0xed42, 0x11ce,", FULL.slice(FULL.indexOf("0xba"))];

  test.each(["+", "-"])("are found if every changed line starts with %s", (mark) => {
    for (const lines of [
      [`${DEFINE}\\`, `\t${integers} \\`, `\t${bytes}`],
      [CALL + integers, `${bytes});`],
      ["GUID id = {", `  ${integers}`, `  { ${bytes} }`, "};"],
    ]) {
      const text = lines.map((line) => `${mark}${line}\r\n`).join("");
      expect(outcomesIn(text)).toEqual([idEnding("23")]);
    }
  });

  test.each([
    `-${integers}\n+${bytes}`,
    `+${integers.replace(" ", "\n+")}\n-${bytes}`,
    `-old\n ${integers}\n-${bytes}`,
    `${CALL}${integers}\n-${bytes});`,
    ` ${CALL}${integers}\n-  ${bytes});\n+  ${bytes});\n`,
    ` GUID id = { ${integers}\n+  { ${bytes} } };\n`,
  ])("are reported if a later line has a different marker, as in %j", (text) => {
    expect(outcomesIn(text)).toEqual([MARKERS]);
  });

  test("give the new id if only their first line changed", () => {
    const text = `-${CALL}0x00001, 0x2, 0x3,\n+${CALL}${integers}\n   ${bytes});\n`;
    expect(outcomesIn(text)).toEqual([idEnding("23")]);
  });

  test("do not hide a list that starts among them", () => {
    expect(outcomesIn(`+0x00001,\n+0x00002${",0".repeat(10)}`)).toEqual([
      "00000002-0000-0000-0000-000000000000",
    ]);
  });
});

describe("three numbers and eight bytes in braces", () => {
  const braced = (list) => list.replace(/0xba.*/, "{$&}");

  test("are found in a diff that does not change their outer braces", () => {
    const diff = `@@ -1,3 +1,3 @@\n #define ID { \\\n-  ${braced(FULL)} \\\n+  ${braced(SHORT)} \\\n   }\n`;
    expect(outcomesIn(diff)).toEqual(["23", "02"].map(idEnding));
  });

  test("are reported if their first number is part of an expression", () => {
    expect(outcomesIn(`{ BASE | ${braced(FULL)} }`)).toEqual([OPERAND]);
  });

  test.each(["}", "\n}", " \\\r\n  }", ",\n\n}"])(
    "are found once, at the outer brace, if %j closes it",
    (end) => {
      const text = `ID = {\n  ${braced(FULL)}${end};\n`;
      for (const size of [1, text.length]) {
        expect(eventsOf((options) => findInPieces(text, size, options))).toEqual([
          { outcome: idEnding("23"), index: 5, line: 1 },
        ]);
      }
    },
  );
});

test("a list may be in upper case", () => {
  expect(outcomesIn(FULL.toUpperCase())).toEqual([idEnding("23")]);
});

test("a doubtful list is skipped if there is no onNearMiss", () => {
  expect([...findGuids(`${FULL}+3`)]).toEqual([]);
});

test("a report quotes the list on one line, and has the position of its start", () => {
  const errors = [];
  const text = `\n${CALL}\n${FULL.replace(" ", "\r\n\t")}+3);`;
  expect([...findGuids(text, { onNearMiss: (error) => errors.push(error) })]).toEqual([]);
  expect(errors.map(({ name, message, index, line }) => [name, message, index, line])).toEqual([
    ["GuidFormatError", `Invalid GUID "${FULL}" on line 3: ${OPERAND}`, CALL.length + 2, 3],
  ]);
});

test("in any text, and in any pieces, each list is either returned or reported, once", () => {
  const token = fc.oneof(
    fc.constantFrom(FULL, SHORT, FULL.replaceAll(" ", "\n"), `0x00001${",0".repeat(10)}`),
    fc.constantFrom(CALL, DEFINE, ");", "/*", "*/", "//", "\\\n", "\n+", "\n-", "\r\n", " | ", " "),
    fc.constantFrom(..."+-*|(){},\n3", "<<", " FLAG", " a word", "...", " ".repeat(250)),
    fc.string({ maxLength: 3 }),
  );
  const anyText = fc.array(token, { maxLength: 24, size: "max" }).map((all) => all.join(""));
  const counts = { returned: 0, reported: 0 };
  const property = fc.property(anyText, fc.integer({ min: 1, max: 90 }), (text, size) => {
    const events = eventsOf((options) => findGuids(text, options));
    expect(eventsOf((options) => findInPieces(text, size, options))).toEqual(events);
    for (const { hex, index, line } of findAll(text, false, "string")) {
      const [event, ...repeats] = events.filter((other) => other.index === index);
      expect([event?.line, repeats]).toEqual([line, []]);
      expect([hex, OPERAND, CUT]).toContain(event.outcome.replaceAll("-", ""));
      counts[event.outcome.includes(" ") ? "reported" : "returned"]++;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(Math.min(counts.returned, counts.reported)).toBeGreaterThan(200);
});
