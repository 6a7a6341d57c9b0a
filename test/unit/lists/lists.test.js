import fc from "fast-check";
import { findGuids, formatGuids, Guid, GuidFormatError, parseGuids } from "guidkit";
import { describe, expect, test } from "vitest";
import { errorOf, expectError } from "../../support/assertions.js";
import { anyForm } from "../../support/planting.js";
import { seededRandom } from "../../support/random.js";
import { FORMATS, formatHex, hexOf, parseList, swapHex } from "../../support/reference.js";
import { damaged, maybeDamaged, randomHex } from "../../support/texts.js";

const random = seededRandom("lists");
const VALUES = Array.from({ length: 1200 }, () => hexOf(random.bytes(16)));
const LINES = VALUES.map((hex) => formatHex(hex, "D"));
const WINDOWS = VALUES.map(swapHex).join("");
const [FIRST] = LINES;

const ENCODINGS = {
  string: (text) => text,
  "string with a mark": (text) => `\ufeff${text}`,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
const USE_FINDER =
  "for GUIDs among other text, use findGuids, with bareDigits if any have no dashes";
const AMONG_TEXT = `each line must be one GUID, with optional double quotes; ${USE_FINDER}`;
const FOOTER = `; it is a footer, so remove it; ${USE_FINDER}`;
const listError = (list, options) => errorOf(() => parseGuids(list, options));

describe("formatGuids", () => {
  test.each(FORMATS)("format %s, in both orders and cases", (format) => {
    const text = (values) => values.map((hex) => `${formatHex(hex, format)}\n`).join("");
    const write = (hex, options) =>
      Buffer.from(formatGuids(Buffer.from(hex, "hex"), { format, ...options })).toString();
    expect(write(WINDOWS)).toBe(text(VALUES));
    expect(write(VALUES.join(""), { order: "rfc", upper: true })).toBe(
      text(VALUES.map((hex) => hex.toUpperCase())),
    );
    for (const count of [0, 1, 2, 3])
      expect(write(WINDOWS.slice(0, 32 * count))).toBe(text(VALUES.slice(0, count)));
  });

  test("D is the default", () => {
    expect(Buffer.from(formatGuids(Guid.parse(FIRST).toBytes())).toString()).toBe(`${FIRST}\n`);
  });
});

describe.each(Object.entries(ENCODINGS))("parseGuids of %s", (_, save) => {
  test.each(["\n", "\r\n", "\r"])("reads lines that end in %j", (lineBreak) => {
    for (const lines of [
      LINES,
      [...LINES, ""],
      ["", " ", ...LINES.map((line) => ` "${line}"\t`), "", ""],
    ]) {
      const packed = parseGuids(save(lines.join(lineBreak)));
      expect(hexOf(packed)).toBe(WINDOWS);
      expect(packed.buffer.byteLength).toBe(packed.length);
    }
  });

  test("reads a list whose lines get shorter", () => {
    const lines = [formatHex(VALUES[0], "X"), ...VALUES.slice(1)];
    expect(hexOf(parseGuids(save(lines.join("\n")), { order: "rfc" }))).toBe(VALUES.join(""));
  });

  test("reads an empty list", () => {
    expect(parseGuids(save(""))).toEqual(new Uint8Array());
    expect(parseGuids(save(FIRST), { skipLines: Number.MAX_SAFE_INTEGER })).toEqual(
      new Uint8Array(),
    );
  });

  test("gives the line and the index of a fault deep in a run", () => {
    const before = `id\r\n\r\n${LINES.join("\r")}\r\n\xa0"${FIRST.slice(0, 8)}`;
    const error = listError(save(`${before}–${FIRST.slice(9)}"\n`), { skipLines: 1 });
    expect(error).toBeInstanceOf(GuidFormatError);
    expect([error.line, error.index]).toEqual([1203, save(before).length]);
    expect(error.message).toMatch(
      /^Invalid GUID ".*" on line 1203: expected "-" at column 11, found "–" \(U\+2013\)$/,
    );
  });

  test("a line that differs from its neighbours in any one character is caught", () => {
    for (const line of [
      `"{${FIRST}}"`,
      VALUES[0],
      `    ${FIRST}   `,
      `     ${FIRST}`,
      `${FIRST}    `,
      `\u2003${FIRST}`,
    ]) {
      for (let index = 0; index < line.length; index++) {
        const bad = `${line.slice(0, index)}${line[index] > "~" ? "\u200b" : "z"}${line.slice(index + 1)}`;
        expect(listError(save(`${line}\n${line}\n${bad}\n${line}\n`)).line).toBe(3);
      }
    }
  });

  test("refuses a huge line, even a blank one, and names the limit", () => {
    expect(parseGuids(save(`\n${" ".repeat(4096)}`))).toHaveLength(0);
    for (const filler of ["a", " ", "😀"]) {
      expect(listError(save(`a\n ${filler.repeat(20_000)}`), { skipLines: 1 }).message).toMatch(
        /line 2: .*the limit is 4096/,
      );
    }
  });
});

describe("parseGuids", () => {
  test("agrees with Guid.parse, line by line", () => {
    const run = fc.tuple(
      fc.constantFrom(...FORMATS),
      fc.boolean(),
      fc.array(fc.uint8Array({ minLength: 16, maxLength: 16 })),
    );
    const property = fc.property(
      fc.array(run),
      fc.constantFrom("windows", "rfc"),
      (runs, order) => {
        const lines = runs.flatMap(([format, upper, values]) =>
          values.map((bytes) => Guid.fromBytes(bytes).toString(format, { upper })),
        );
        const expected = lines.map((line) => hexOf(Guid.parse(line).toBytes(order))).join("");
        expect(hexOf(parseGuids(Buffer.from(lines.join("\n")), { order }))).toBe(expected);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test("a run of plain lines is as strict as its first line", () => {
    const run = `${LINES.join("\n")}\n`;
    for (const bad of [`{${VALUES[0]}}`, FIRST.padEnd(4097)])
      expect(listError(`${run}${bad}\n${run}`).line).toBe(1201);
    expect(listError(`${run}\n${run}z`).line).toBe(2402);
  });

  test("a CRLF counts once, wherever a chunk ends", () => {
    for (let shift = 0; shift < 38; shift++) {
      const lines = [FIRST, " ".repeat(shift) + FIRST, ...LINES.slice(0, 40), "z"];
      expect(listError(lines.join("\r\n")).line).toBe(43);
    }
  });

  test("blank lines count, whatever their line break", () => {
    expect(listError(`\n\n\r\r\r\n${FIRST}\n\nz`).line).toBe(8);
  });

  test("a header is an error that names skipLines", () => {
    const list = `\nid\n--------\n${FIRST}\n`;
    const reason =
      'expected a hex digit at column 1, found "i" (U+0069); if it is a header, pass skipLines: 2';
    expectError(() => parseGuids(list), GuidFormatError, `Invalid GUID "id" on line 2: ${reason}`);
    expect(parseGuids(list, { skipLines: 3 })).toEqual(Guid.parse(FIRST).toBytes());
  });

  test.each([
    [`${FIRST}\n(1 row affected)`, `found " " (U+0020)${FOOTER}`],
    ["2 rows in set", FOOTER],
    ["(12 rows)", FOOTER],
    ["(10000000 rows affected)", FOOTER],
    [`${FIRST}\n(1,000 rows affected)`, FOOTER],
    ["(10.000.000 rows affected)", FOOTER],
    ["(1\u202f000 rows affected)", FOOTER],
    [`1. Row ID\n${FIRST}`, "if it is a header, pass skipLines: 1"],
    [`(1,000 rows affected) ${FIRST}`, AMONG_TEXT],
    ["1,000 rows added: MyIRAFVEd2aImaq7zN3u_w", AMONG_TEXT],
    [`1\t\\\\x${VALUES[0]}`, "; it has a hex dump among other text"],
    ["1 row added: MyIRAFVEd2aImaq7zN3u_w", AMONG_TEXT],
    ["1 row added: 33 22 11 00 55 44 77 66 88 99 aa bb cc dd ee ff", AMONG_TEXT],
    [`INSERT INTO t VALUES(X'${VALUES[0]}');`, "; it has a hex dump among other text"],
    [`1 row added: \\x${VALUES[0]}`, "; it has a hex dump among other text"],
    [`${FIRST},0x${VALUES[0]}`, AMONG_TEXT],
    [`1,0x${VALUES[0]}00`, 'found "," (U+002C)'],
    [`(1,'${VALUES[0]}')`, AMONG_TEXT],
    [`${FIRST}\nall 2 rows`, 'found "l" (U+006C)'],
    [`${FIRST}\nAnn's`, 'found "n" (U+006E)'],
    [`${FIRST}\n""`, "found the end"],
    [`${FIRST},"Ann"`, `found "," (U+002C); ${AMONG_TEXT}`],
    [`["${FIRST}","${FIRST}"]`, AMONG_TEXT],
    [`Ann,${VALUES[0]}`, AMONG_TEXT],
    [`${VALUES[0]}\n{0x1L,0x2,0x3}`, `; it may be a C initializer; ${USE_FINDER}`],
    ['"id","name"x', "double quotes; if it is a header, pass skipLines: 1"],
    [`${FIRST}\nurn:uuid:${FIRST}`, "; it is a URN"],
    [
      `"0x${VALUES[0]}"`,
      '; it is a hex dump: use Guid.fromBytes(decodeHex(text.trim().slice(2)), order), with both from "guidkit"',
    ],
    [`${FIRST}\n'${FIRST}'`, AMONG_TEXT],
    [`${FIRST}\n "${FIRST}`, AMONG_TEXT],
    [`${FIRST}\n "`, "each line must be one GUID, with optional double quotes"],
    [`${FIRST}\n"`, "each line must be one GUID, with optional double quotes"],
    [`${FIRST}\n"${FIRST}",1`, AMONG_TEXT],
    [Buffer.from(FIRST, "utf16le"), "UTF-16 must be passed as bytes, with a byte-order mark"],
    [
      Buffer.from(`\ufeff${FIRST}\n${FIRST}\n`, "utf16le").subarray(0, -1),
      `found "\ufffd" (U+FFFD); ${AMONG_TEXT}`,
    ],
  ])("no other line is skipped: %j", (list, ending) => {
    expect(listError(list).message.slice(-ending.length)).toBe(ending);
  });

  test.each([`%7B${FIRST}%7D`, FIRST.replaceAll("-", "_"), `${"and more ".repeat(3000)}${FIRST}`])(
    "a count of rows that holds an id is left to findGuids, case %#",
    (id) => {
      const list = `1 row added: ${id}`;
      expect(listError(list).message.slice(-AMONG_TEXT.length)).toBe(AMONG_TEXT);
      expect(Array.from(findGuids(list), ({ guid }) => `${guid}`)).toEqual([FIRST]);
    },
  );

  test("no GUID with a typo in it is taken for a header", () => {
    let refused = 0;
    for (const [index, hex] of VALUES.entries()) {
      const line = damaged(formatHex(hex, FORMATS[index % 5]), random).replace(/[\r\n]/g, "?");
      if (line.length < 20 || typeof parseList(line) === "string") continue;
      expect(listError(line).message).not.toContain("skipLines");
      refused++;
    }
    expect(refused).toBeGreaterThan(500);
  });

  test.each([
    "00112233-4455",
    "ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff fg",
    "001l2233_44S5_6677_8899_aabbcOddeeff",
    "ann,MyIRAFVEd2aImaq7zN3u/w==",
    "{ 0x12, 0x2",
    "{0,0,0,{0,0,0,0,0,0,0,0}}",
    "id { 0L , 0 , 0 , { 0 , 0u , 0 , 0 , 0 , 0 , 0x10 , 0 } }",
    "abcdefabcd",
    `${"name,".repeat(5000)}${FIRST}`,
  ])("nor is case %#", (line) => {
    expect(listError(line).message).not.toContain("skipLines");
  });

  test.each([["80"], ["f0808080"], ["e08080"], ["f09f9880"], ["e282ac"]])(
    "nor is an id after 20,000 bytes that repeat %s",
    (hex) => {
      const line = Buffer.concat([Buffer.alloc(20_000, hex, "hex"), Buffer.from(` ${FIRST}`)]);
      expect(listError(line).message).toMatch(/the limit is 4096 characters\).*\)$/);
    },
  );

  test("the hints agree with what findGuids sees in the line", () => {
    const counts = { seen: 0, claimed: 0 };
    const neighbour = () => random.pick(["", "", "id,", " ", "x", "0x", "a", "_", "é", "%2", '"']);
    for (let round = 0; round < 5000; round++) {
      // C source can write zeros very briefly, so some ids have few other digits.
      const hex = random.oneIn(2) ? randomHex(random) : `${random.below(2)}`.padEnd(32, "0");
      const form = maybeDamaged(anyForm(hex, true, random).join(""), random);
      const line = (neighbour() + form + neighbour()).replace(/\\?\s*[\r\n]/g, " ");
      if (typeof parseList(line) === "string") continue;
      const { message } = listError(line);
      const isSeen = !findGuids(line, { bareDigits: true }).next().done;
      const isClaimed = message.endsWith(AMONG_TEXT);
      if (isSeen) expect(message).not.toContain("skipLines");
      if (isClaimed) expect({ line, isSeen }).toEqual({ line, isSeen: true });
      counts.seen += isSeen;
      counts.claimed += isClaimed;
    }
    expect(Math.min(counts.seen, counts.claimed)).toBeGreaterThan(500);
  });

  test.each([
    "OrderId,CreatedDate,DatabaseName",
    "-".repeat(36),
    "Export of 2026-12-20",
    "Export 20261220-1",
    "Week,01,02,03,04,05,06,07",
    "Page 1,0",
    "a==b",
    "x".repeat(4096),
  ])("but case %# is", (line) => {
    expect(listError(line).message).toMatch(/; if it is a header, pass skipLines: 1$/);
  });

  test.each([
    [0xff, 0x0a],
    [0xfe, 0x0a],
    [0x61, 0xfe, 0x0a],
    [0x61, 0xff, 0x0a],
  ])("half a byte-order mark is none: %j %j", (...header) => {
    const list = Buffer.concat([Buffer.from(header), Buffer.from(FIRST)]);
    expect(parseGuids(list, { skipLines: 1 })).toEqual(Guid.parse(FIRST).toBytes());
  });
});

test.each([
  [
    () => formatGuids(new Uint8Array(17)),
    RangeError,
    "packed: expected a multiple of 16 bytes, found 17",
  ],
  [() => formatGuids([]), TypeError, "packed: expected a Uint8Array, found an Array"],
  [
    () => formatGuids(new Uint8Array(), { order: "RFC" }),
    RangeError,
    'order: expected "windows" or "rfc", found "RFC"',
  ],
  [() => parseGuids([FIRST]), TypeError, "list: expected a string or a Uint8Array, found an Array"],
  [() => parseGuids("", "rfc"), TypeError, 'options: expected an object, found "rfc"'],
  [
    () => parseGuids("", { skipLines: -1 }),
    RangeError,
    "skipLines: expected an integer from 0 to 9007199254740991, found -1",
  ],
])("bad arguments %#", expectError);
