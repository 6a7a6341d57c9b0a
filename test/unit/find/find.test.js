import fc from "fast-check";
import { findGuids, Guid, GuidFormatError } from "guidkit";
import { describe, expect, test, vi } from "vitest";
import { ByteFinder } from "../../../src/find/byte-finder.js";
import { expectError } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";
import { anyForm, filler, SAVINGS } from "../../support/planting.js";
import { seededRandom } from "../../support/random.js";
import { formatHex } from "../../support/reference.js";
import { lineOf, passedOver } from "../../support/reference-finder.js";
import { randomHex } from "../../support/texts.js";

const D = SAMPLE.text;
const X = formatHex(SAMPLE.rfc, "X");
const FLAT = X.replace(/[{}]/g, "");
const plain = (found) =>
  Array.from(found, ({ guid, ...place }) => ({ hex: guid.toString("N"), ...place }));
const textsIn = (text, options) => Array.from(findGuids(text, options), ({ guid }) => `${guid}`);

function nearMissesIn(input) {
  const errors = [];
  const found = textsIn(input, { onNearMiss: (error) => errors.push(error) });
  return { found, errors };
}

function searchInChunks(bytes, size) {
  const misses = [];
  const finder = new ByteFinder({
    bareDigits: true,
    onNearMiss: (error) => misses.push({ ...error }),
  });
  const found = [];
  for (let at = 0; at < bytes.length; at += size)
    found.push(...finder.feed(bytes.subarray(at, at + size), false));
  return [plain([...found, ...finder.feed(new Uint8Array(0), true)]), misses];
}

describe.each(Object.entries(SAVINGS))("in %s", (name, save) => {
  test("exactly the planted GUIDs come back, with their places", () => {
    const random = seededRandom(name);
    const onNearMiss = vi.fn();
    for (let round = 0; round < 60; round++) {
      const bareDigits = random.oneIn(2);
      const expected = [];
      let text = random.oneIn(2) ? filler(random) : "";
      for (let count = 1 + random.below(5); count > 0; count--) {
        const hex = randomHex(random);
        const [before, form] = anyForm(hex, bareDigits, random);
        text += before;
        expected.push({ hex, index: save(text).length, line: lineOf(text, text.length) });
        text += form + (count > 1 || random.oneIn(2) ? filler(random) : "");
      }
      expect(plain(findGuids(save(text), { bareDigits, onNearMiss }))).toEqual(expected);
    }
    expect(onNearMiss).not.toHaveBeenCalled();
  });

  test("a near miss has its line, its position and its cause", () => {
    const before = `café\r\n\rid: ${D.slice(0, 3)}`;
    const { found, errors } = nearMissesIn(save(`${before}é${D.slice(4)}\n${D}`));
    expect(found).toEqual([D]);
    expect(errors).toEqual([expect.any(GuidFormatError)]);
    expect([errors[0].line, errors[0].index]).toEqual([3, save(before).length]);
    const [shown, code] = name === "a code page" ? ["\ufffd", "FFFD"] : ["é", "00E9"];
    expect(errors[0].message).toBe(
      `Invalid GUID "001${shown}${D.slice(4)}" on line 3: expected a hex digit at its character 4, found "${shown}" (U+${code})`,
    );
  });
});

describe("bytes that come in chunks", () => {
  const typo = D.replace("0", "O");
  const longest = X.replace(",", ",".padEnd(4097 - X.length));
  const middle = `\r\n${D}\r${typo}\n${FLAT};0${D};${longest};${SAMPLE.rfc};0x${SAMPLE.rfc};${"f".repeat(64)};a${FLAT}\r\n`;
  const text = `${"é".repeat(10)}${middle}${"\r\n".repeat(2100)}${D}`;

  test.each(["UTF-8", "UTF-16BE"])("give each GUID once, however they are cut: %s", (name) => {
    const bytes = SAVINGS[name](text);
    const whole = searchInChunks(bytes, bytes.length);
    expect(whole[0].map(({ hex, line }) => [hex, line])).toEqual(
      [2, 4, 4, 4, 2105].map((line) => [SAMPLE.rfc, line]),
    );
    expect(whole[1].map(({ line }) => line)).toEqual([3, 4]);
    for (const size of [1, 3, 1000, 4099]) expect(searchInChunks(bytes, size)).toEqual(whole);
  });

  test("a GUID may straddle the pieces of a long text, or end one", () => {
    for (const start of [
      65_536 - 4100,
      65_536 - 37,
      65_536 - 36,
      65_536 - 20,
      65_536 - 8,
      65_536,
    ]) {
      for (const input of [D.padStart(start + 36), Buffer.from(`${D.padStart(start + 36)}\n`)])
        expect(plain(findGuids(input))).toEqual([{ hex: SAMPLE.rfc, index: start, line: 1 }]);
    }
  });

  test("nothing, one byte or half a last unit is not an error", () => {
    for (const input of ["", new Uint8Array(0), Uint8Array.of(0xff)])
      expect(textsIn(input)).toEqual([]);
    expect(textsIn(SAVINGS["UTF-16LE"](`${D} `).subarray(0, -1))).toEqual([D]);
  });
});

test.each([
  [`${D}${"-".repeat(3)}${D} ${D}`, 3],
  [`g${D}g`, 1],
  [`a${D}`, 0],
  [`${D}0`, 0],
  [`face${D}`, 0],
  [`${D}face`, 0],
  [`Site1${D}`, 0],
  [`${D}1st`, 0],
  [`%7${D}`, 0],
  [`%7Ba${D}`, 0],
  [`%7B 1${D}`, 0],
  [`\\u027${D}`, 0],
  [`u0027${D}`, 0],
  [`z${"a".repeat(13)}${D}`, 0],
  [`${D}${"a".repeat(13)}z`, 0],
  [`ze1${D}`, 0],
  [`${D}1ez`, 0],
  [D.replace("-", "_"), 0],
  [D.replaceAll("-", "_").replace("9_", "9%2D"), 0],
  [D.replaceAll("-", "%2E"), 0],
  [D.replaceAll("-", "\\u122d"), 0],
  [`z${D.slice(1).replaceAll("-", "_")} ${D.replaceAll("-", "_")}`, 1],
  [D.slice(1), 0],
  [D.slice(0, -1), 0],
  [SAMPLE.rfc, 0],
  [`${FLAT}, 2`, 1],
  [`${FLAT},${FLAT}`, 2],
  [`{${FLAT}}`, 1],
  [`_${FLAT}`, 0],
  [`${FLAT}z`, 0],
  [`${FLAT}uu`, 0],
  [FLAT.replace("0x00112233", "0x100112233"), 0],
  [X.replace("0x4455", "0x14455"), 0],
  [X.replace("0xff", "0x1ff"), 0],
  [X.replace("0xff", "255"), 0],
  [X.replace("0xff", "00"), 0],
  [X.replace(",0xff", ""), 0],
  [X.replace("0xff", "0xff,0x1"), 0],
  [X.replace("0xff", "0xff,,"), 0],
  [X.replace(",", ",\\ "), 0],
  [X.replace("0x44", "0x 44"), 0],
  [X.slice(0, -1), 1],
  [X.slice(0, -2), 0],
  [X.replace(",", ",".padEnd(4097 - X.length)), 1],
  [X.replace(",", ",".padEnd(4100 - X.length)), 0],
  [`${FLAT.replace(",", ",".padEnd(4097 - FLAT.length))}f`, 0],
])("case %#: %j holds %i", (text, count) => {
  expect(textsIn(text)).toEqual(new Array(count).fill(D));
});

test("a flat list starts with five digits, so that a table of bytes is none", () => {
  const rest = ",0,0,0,0,0,0,0,0,0,0";
  expect([textsIn(`0x0001${rest}`), textsIn(`0x00001${rest}`)]).toEqual([
    [],
    [`00000001${`${Guid.EMPTY}`.slice(8)}`],
  ]);
  expect(textsIn("{0,0,0,{0,0,0,0,0,0,0,0}}")).toEqual([`${Guid.EMPTY}`]);
});

test.each(["\n", "\r\n", "\r"])("a text may start with the line break %j", (lineBreak) => {
  expect(plain(findGuids(lineBreak + D))).toEqual([
    { hex: SAMPLE.rfc, index: lineBreak.length, line: 2 },
  ]);
});

test("bare digits are a whole run of 32, and no dump", () => {
  const hex = SAMPLE.rfc;
  expect(textsIn(`${hex} x${hex}x 0x ${hex}`, { bareDigits: true })).toEqual([D, D, D]);
  expect(
    textsIn(`0X${hex} ${hex}0 ${hex.slice(1)} ${hex}${hex} 0x${hex}`, { bareDigits: true }),
  ).toEqual([]);
});

describe("what is plainly an id comes with no warning", () => {
  const ESCAPES = ["%7B", "%7b", "%2522", "%2525252522", "\\u0027", "\\u00AB", "\\x22", "=3D"];
  const DASHES = String.raw`_ %2D %2d %252D %252525252D \x2d \\x2d \u002D \\\\u002d =2D`.split(" ");

  test.each([
    ...[...ESCAPES, "%", "HubSite", "Surface", `z${"a".repeat(12)}`].map((lead) => [lead, D]),
    ...["beta", "Data", `${"a".repeat(12)}z`].map((word) => ["", D + word]),
    ...DASHES.map((dash) => ["%7B", D.replaceAll("-", dash)]),
    ...DASHES.map((dash) => [`luks${dash}`, `${D.replaceAll("-", dash)}${"a".repeat(12)}z`]),
    ["", D.replaceAll("-", "_")],
    ["0x", `${D.replaceAll("-", "_")}u128`],
    ["", `${D}...`],
    // Revit's ids go on so.
    ["", `${D}-0004f3a1`],
  ])("%s%s", (lead, rest) => {
    const onNearMiss = vi.fn();
    expect(plain(findGuids(lead + rest, { onNearMiss }))).toEqual([
      { hex: SAMPLE.rfc, index: lead.length, line: 1 },
    ]);
    expect(onNearMiss).not.toHaveBeenCalled();
  });

  test.each([...ESCAPES, "%"])("bare digits after %s", (lead) => {
    expect(plain(findGuids(lead + SAMPLE.rfc, { bareDigits: true }))).toEqual([
      { hex: SAMPLE.rfc, index: lead.length, line: 1 },
    ]);
  });

  test("but bare digits after a word may be a longer hash", () => {
    expect(textsIn(`HubSite${SAMPLE.rfc}`, { bareDigits: true })).toEqual([]);
  });
});

test("whatever the usual pattern matches is returned or reported", () => {
  const pieces = [D, D, D.slice(8), D.slice(0, 24), X, ..."0aZ-_%=\n ", "\\u00", "%25", "...", "é"];
  const text = fc.array(fc.constantFrom(...pieces), { size: "medium" }).map((all) => all.join(""));
  const property = fc.property(text, fc.boolean(), (input, bareDigits) => {
    const misses = [];
    const found = [...findGuids(input, { bareDigits, onNearMiss: (error) => misses.push(error) })];
    expect(passedOver(input, found, misses)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(passedOver(`00${D}`, [], [])).toEqual([D]);
});

describe("another encoding is named, once", () => {
  const ids = `${D}\r\n${D}\r\n`;
  const le = (text) => Buffer.from(text, "utf16le");
  const be = (text) => le(text).swap16();
  const le32 = (text) => le(text.replace(/./gs, "$&\0"));
  const [marked, markedBe] = [le(`\ufeff${ids}`), be(`\ufeff${ids}`)];
  const bytesOf = (parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

  // The name, the ids that are still found, the line and the offset.
  test.each([
    [[le(ids)], "UTF-16", 0, 1, 1],
    [[be(ids)], "UTF-16", 0, 1, 0],
    [[le(X)], "UTF-16", 0, 1, 1],
    [[ids, le(ids), ids, le32(ids)], "UTF-16", 4, 3, 77],
    [[ids, le32(ids), le(ids)], "UTF-32", 2, 3, 77],
    [[le32(`\ufeff${ids}`)], "UTF-32", 0, 1, 2],
    [[le32(`\ufeff${ids}`).swap32()], "UTF-32", 0, 1, 4],
    [[marked, ids, le(ids)], "UTF-8", 4, 3, 162],
    [[markedBe, ids], "UTF-8", 2, 3, 162],
    [[marked, D.replaceAll("-", "%2D")], "UTF-8", 2, 3, 162],
    [[marked, D.replaceAll("-", "\\x2d")], "UTF-8", 2, 3, 162],
    [[marked, FLAT.replace(",", "L ,").slice(0, 16)], "UTF-8", 2, 3, 154],
    [[markedBe, SAMPLE.rfc], "UTF-8", 2, 3, 154],
    [[marked, "a", le(ids)], "UTF-16 of the other byte order", 2, 3, 170],
  ])("case %#", (parts, name, count, line, index) => {
    const bytes = bytesOf(parts);
    const { found, errors } = nearMissesIn(bytes);
    expect(found).toEqual(new Array(count).fill(D));
    expect(errors.map((error) => [error.message, error.line, error.index])).toEqual([
      [
        `Text in ${name} starts on line ${line}, and is not searched: save that part on its own, as UTF-8`,
        line,
        index,
      ],
    ]);
    expect(searchInChunks(bytes, 3)).toEqual(searchInChunks(bytes, bytes.length));
  });

  test.each([le, be, le32, (text) => le32(text).swap32()])(
    "and each of its line breaks counts once: case %#",
    (save) => {
      for (const lineBreak of ["\r\n", "\n", "\r"]) {
        const bytes = bytesOf(["a\r\n", save(`b${lineBreak}${lineBreak}`), `${D}\r\n${D}`]);
        for (const size of [1, bytes.length])
          expect(searchInChunks(bytes, size)[0].map(({ line }) => line)).toEqual([4, 5]);
      }
    },
  );

  test("also in a string, and in its place among the near misses", () => {
    const { errors } = nearMissesIn(`0${D}\n${le(ids)} 0${D}`);
    expect(errors.map(({ message }) => message.slice(0, 4))).toEqual(["Inva", "Text", "Inva"]);
  });

  test.each([
    [`${D}\0${D}\0\0\0`],
    [le(`\ufeff${D} ついていたっていう、中文的文字也不是别的编码。${"\u3000─".repeat(20)} ${D}`)],
  ])("but not in text %# that has none", (input) => {
    expect(nearMissesIn(input)).toEqual({ found: [D, D], errors: [] });
  });
});

describe("a stream", () => {
  /** How many ids each piece brings. */
  function countsFor(pieces) {
    const finder = new ByteFinder({ bareDigits: true });
    return pieces.map((piece) => [...finder.feed(Buffer.from(piece), false)].length);
  }

  test.each([
    [
      [`${D}\n`, `${SAMPLE.rfc}\r`, `${X}\r\n`],
      [1, 1, 1],
    ],
    [
      [D, "0\n", D, " ", "\n"],
      [0, 0, 0, 0, 1],
    ],
    [
      [`{\n "id": "${D}",\n`, "}\n"],
      [1, 0],
    ],
    [
      [`{\n ${X},\n`, ` ${FLAT}\n`],
      [1, 1],
    ],
    [
      [`${X.slice(0, 12)}\n`, `${X.slice(12)}\n`, "\n"],
      [0, 1, 0],
    ],
    [
      [`${FLAT.slice(0, -4)}\n0xff`, "f\n"],
      [0, 0],
    ],
    [
      [`${FLAT.slice(0, -4)}\n0xf`, "f\n"],
      [0, 1],
    ],
    [
      [D.padEnd(4105), " "],
      [0, 1],
    ],
  ])("gives an id as soon as its line is whole: case %#", (pieces, counts) => {
    expect(countsFor(pieces)).toEqual(counts);
  });
});

describe("a near miss", () => {
  test.each(["...", "…"])("is an id that is cut off with %s", (ellipsis) => {
    for (let length = 9; length < 36; length++) {
      const cut = D.slice(0, length) + ellipsis;
      for (const save of Object.values(SAVINGS)) {
        const { found, errors } = nearMissesIn(save(`%7B${cut} left`));
        expect([found, errors.length]).toEqual([[], 1]);
        expect(errors[0].message).toMatch(/; it is cut off$/);
        expect(errors[0].index).toBe(save(`%7B${D.slice(0, length)}`).length);
      }
      expect(nearMissesIn(`${cut} left`).errors[0].message).toContain(`"${cut}"`);
    }
  });

  test("may be in upper case", () => {
    const upper = "CA761232-ED42-11CE-BACD-00AA0057B223";
    for (const text of [`${upper.slice(0, 20)}...`, upper.replace("7", "O"), `FA${upper}`])
      expect(nearMissesIn(text).errors).toEqual([
        expect.objectContaining({ message: expect.stringContaining(`"${text}"`) }),
      ]);
  });

  test("that runs on has its fault where the digits are too many", () => {
    const indexOf = (text) => nearMissesIn(text).errors[0].index;
    expect([`id 000${D}`, `id ${D.replaceAll("-", "%2d")}00`].map(indexOf)).toEqual([11, 47]);
  });

  test("is any one typo in a group, and is never returned", () => {
    for (const { index } of D.matchAll(/[^-]/g)) {
      const [before, after] = [D.slice(0, index), D.slice(index + 1)];
      const strays = ["g", "?", "а", "😀"];
      for (const typo of ["", D[index].repeat(2), ...strays]) {
        const text = `id ${before}${typo}${after}, next`;
        for (const input of [text, Buffer.from(text)]) {
          const { found, errors } = nearMissesIn(input);
          expect([text, found, errors.length]).toEqual([text, [], 1]);
        }
      }
    }
  });

  test.each([
    [`id O${D.slice(1)},`, `O${D.slice(1)}`, 'a hex digit at its character 1, found "O" (U+004F)'],
    [`id ${D.slice(1)},`, D.slice(1), 'a hex digit at its character 8, found "-" (U+002D)'],
    [`id ${D.slice(0, -1)}, a`, D.slice(0, -1), "a hex digit at its character 36, found the end"],
    [
      `id ${D.slice(0, -1)}l`,
      `${D.slice(0, -1)}l`,
      'a hex digit at its character 36, found "l" (U+006C)',
    ],
    [`id ${D}0,`, `${D}0`, 'the end at its character 37, found "0" (U+0030)'],
    [`id 00${D}beta`, `00${D}`, '"-" at its character 9, found "3" (U+0033)'],
    [`%7B${D}00 0`, `${D}00`, 'the end at its character 37, found "0" (U+0030)'],
    [
      `${"0".repeat(99)}${D}${"f".repeat(99)}`,
      `${"0".repeat(16)}${D}${"f".repeat(16)}`,
      '"-" at its character 9, found "0" (U+0030)',
    ],
    [
      `id ${D.replaceAll("-", "%2D")}0`,
      `${D.replaceAll("-", "%2D")}0`,
      'the end at its character 45, found "0" (U+0030)',
    ],
    [
      `${D.replaceAll("-", "\\x2d")}0`,
      `${D.replaceAll("-", "\\x2d")}0`,
      'the end at its character 49, found "0" (U+0030)',
    ],
    [
      `%7B${D.replace("4", "O")}beta`,
      D.replace("4", "O"),
      'a hex digit at its character 10, found "O" (U+004F)',
    ],
    [
      `id 0011 ${D.slice(4)}`,
      `0011 ${D.slice(4)}`,
      'a hex digit at its character 5, found " " (U+0020)',
    ],
    [
      `id ${D.replace("-", "g-")}`,
      D.replace("-", "g-"),
      '"-" at its character 9, found "g" (U+0067)',
    ],
    [
      `idÃ© ${D.replace("4", "Ã")}`,
      D.replace("4", "Ã"),
      'a hex digit at its character 10, found "Ã" (U+00C3)',
    ],
  ])("in %j is quoted whole, with its cause", (text, miss, reason) => {
    expect(nearMissesIn(text).errors.map(({ message }) => message)).toEqual([
      `Invalid GUID "${miss}" on line 1: expected ${reason}`,
    ]);
  });

  test.each([
    `${D.slice(1)}0`,
    D.replace("44", "g").replace("ff", "f"),
    `${D.slice(0, 8)}...`,
    `${D.slice(1, 20)}...`,
    `00${D.slice(0, 20)}...`,
    `${D.slice(0, 17)}..`,
    `${D.slice(0, 13)}0...`,
    `a-...${D.slice(23)}`,
  ])("is not %j", (text) => {
    expect(nearMissesIn(text)).toEqual({ found: [], errors: [] });
  });
});

test("it is lazy, two searches do not disturb each other, and a callback may search too", () => {
  const text = `${D} ${D.slice(1)} ${Guid.MAX}`;
  const onNearMiss = vi.fn(() => expect(textsIn(`${X} `.repeat(9))).toHaveLength(9));
  const [first, second] = [
    findGuids(text, { onNearMiss }),
    findGuids(`${Guid.EMPTY}`.padStart(500)),
  ];
  expect([`${first.next().value.guid}`, `${second.next().value.guid}`]).toEqual([
    D,
    `${Guid.EMPTY}`,
  ]);
  expect(onNearMiss).not.toHaveBeenCalled();
  expect([...first]).toStrictEqual([{ guid: Guid.MAX, index: 73, line: 1 }]);
  expect(onNearMiss).toHaveBeenCalledOnce();
});

test.each([
  [() => findGuids(5), TypeError, "text: expected a string or a Uint8Array, found 5"],
  [() => findGuids("", true), TypeError, "options: expected an object, found boolean"],
  [() => findGuids("", { bareDigits: 1 }), TypeError, "bareDigits: expected a boolean, found 1"],
  [() => findGuids("", { onNearMiss: 1 }), TypeError, "onNearMiss: expected a function, found 1"],
])("bad arguments throw at once %#", expectError);
