import { findGuids, Guid, GuidFormatError } from "guidkit";
import { describe, expect, test, vi } from "vitest";
import { ByteFinder } from "../../src/find/byte-finder.js";
import { expectError } from "../support/assertions.js";
import { SAMPLE } from "../support/known-values.js";
import { anyForm, filler, SAVINGS } from "../support/planting.js";
import { seededRandom } from "../support/random.js";
import { formatHex } from "../support/reference.js";
import { lineOf } from "../support/reference-finder.js";
import { randomHex } from "../support/texts.js";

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
    const search = (size) => {
      const misses = [];
      const finder = new ByteFinder({
        bareDigits: true,
        onNearMiss: (error) => misses.push({ ...error }),
      });
      const found = [];
      for (let at = 0; at < bytes.length; at += size)
        found.push(...finder.feed(bytes.subarray(at, at + size), false));
      return [plain([...found, ...finder.feed(new Uint8Array(0), true)]), misses];
    };
    const whole = search(bytes.length);
    expect(whole[0].map(({ hex, line }) => [hex, line])).toEqual(
      [2, 4, 4, 4, 2105].map((line) => [SAMPLE.rfc, line]),
    );
    expect(whole[1].map(({ line }) => line)).toEqual([3, 4]);
    for (const size of [1, 3, 1000, 4099]) expect(search(size)).toEqual(whole);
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

  test("nothing, one byte or half a last unit is no error", () => {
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
  [X.slice(0, -1), 0],
  [X.replace(",", ",".padEnd(4097 - X.length)), 1],
  [X.replace(",", ",".padEnd(4098 - X.length)), 0],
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

describe("a near miss", () => {
  test("is any one slip in a group, and is never returned", () => {
    for (const { index } of D.matchAll(/[^-]/g)) {
      const [before, after] = [D.slice(0, index), D.slice(index + 1)];
      const strays = ["g", "?", "а", "😀"];
      for (const slip of ["", D[index].repeat(2), ...strays]) {
        const text = `id ${before}${slip}${after}, next`;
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
    D.replace("-", ""),
    D.replace("00", "OO"),
    `${D.slice(1)}0`,
    D.replace("44", "g").replace("ff", "f"),
    D.replace("44", "gg"),
    D.replace("44", ""),
    D.replace("aa", "a\n"),
    `00${D}`,
    `${D}00`,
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
