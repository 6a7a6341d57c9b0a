import fc from "fast-check";
import { Guid, GuidFormatError } from "guidkit";
import { describe, expect, test } from "vitest";
import { errorOf, expectError } from "../../support/assertions.js";
import { FORMATS, formatHex, WHITE_SPACE } from "../../support/reference.js";

const HEX = "ca761232ed4211cebacd00aa0057b223";
const [N, D, B, P, X] = FORMATS.map((format) => formatHex(HEX, format));
const replaced = (text, index, character) =>
  text.slice(0, index) + character + text.slice(index + 1);
const parseError = (text) => errorOf(() => Guid.parse(text));

describe("the grammar", () => {
  test("white space is .NET's, and digits are ASCII", () => {
    const units = [...Array(0x3100).keys(), 0xfeff, 0xff10].map((code) =>
      String.fromCharCode(code),
    );
    expect(units.filter((unit) => Guid.isValid(D + unit)).join("")).toBe(WHITE_SPACE);
    expect(units.filter((unit) => Guid.isValid(replaced(N, 5, unit))).join("")).toBe(
      "0123456789ABCDEFabcdef",
    );
  });

  test("one byte-order mark may lead", () => {
    expect(Guid.parse(`\ufeff ${D}`).toString()).toBe(D);
    for (const text of [`\ufeff\ufeff${D}`, ` \ufeff${D}`]) expect(Guid.isValid(text)).toBe(false);
  });

  test("X takes white space anywhere, short groups and leading zeros", () => {
    const text = "{ 0 X 0000000000 1, 0x2,0x0\t3,\n{0x0,0x1,0x2,0x3,0x4,0x5,0x6,0x00F f } }";
    expect(Guid.parse(text).toString()).toBe("00000001-0002-0003-0001-0203040506ff");
  });

  test("4,096 characters are the limit", () => {
    expect(Guid.parse(D.padEnd(4096)).toString()).toBe(D);
    expect(Guid.parseUtf8(Buffer.from(D.padStart(4096, "\u3000"))).toString()).toBe(D);
    expect(parseError("z".padEnd(4096)).index).toBe(0);
    const error = parseError(D.padEnd(4097));
    expect(error.message).toContain(
      "expected the end (the limit is 4096 characters) at index 4096",
    );
  });

  test.each([undefined, null, 5, {}, [D], Guid.MAX, Object(D), Symbol()])(
    "the try forms never throw: %o",
    (value) => {
      expect(Guid.tryParse(value)).toBeUndefined();
      expect(Guid.isValid(value)).toBe(false);
      expect(Guid.tryParseExact(value, "D")).toBeUndefined();
      expect(Guid.tryParseExact(D, value)).toBeUndefined();
      expect(Guid.tryParseExact(value, value)).toBeUndefined();
      expect(() => Guid.parse(value)).toThrow(/^text: expected a string, found /);
    },
  );

  test("an exact format is one letter, in either case", () => {
    expect(Guid.parseExact(B, "b").toString()).toBe(D);
    expectError(
      () => Guid.parseExact(D, ""),
      RangeError,
      'format: expected N, D, B, P or X, found ""',
    );
    expectError(
      () => Guid.parseExact(D),
      TypeError,
      "format: expected N, D, B, P or X, found undefined",
    );
  });
});

describe("the error", () => {
  test("is a SyntaxError that tells the reader what to change", () => {
    const text = replaced(D, 8, "–");
    const error = parseError(text);
    expect(error).toBeInstanceOf(GuidFormatError);
    expect(error).toBeInstanceOf(SyntaxError);
    expect({ ...error }).toEqual({ name: "GuidFormatError", index: 8, line: undefined });
    expect(error.message).toBe(
      `Invalid GUID "${text}": expected "-" at index 8, found "–" (U+2013)`,
    );
  });

  test("points at a bad character wherever it stands, in the caller's own string", () => {
    for (const text of [N, D, B, P, X]) {
      // Without its first character, a text does not say which format it means.
      for (let index = text === N ? 9 : 1; index < text.length; index++) {
        expect(parseError(`\ufeff ${replaced(text, index, "z")}`).index).toBe(index + 2);
      }
    }
  });

  test("in formats D, B and P, points at any letter or comma that replaces a character", () => {
    const letters = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((it) => [it, it.toUpperCase()]);
    const formats = fc.constantFrom("D", "B", "P");
    const property = fc.property(fc.stringMatching(/^[\da-f]{32}$/), formats, (hex, format) => {
      const valid = formatHex(hex, format);
      for (let index = 1; index < valid.length; index++) {
        for (const text of [",", ...letters].map((wrong) => replaced(valid, index, wrong)))
          if (!Guid.isValid(text)) expect([text, parseError(text).index]).toEqual([text, index]);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 10, examples: [["0".repeat(32), "B"]] });
  });

  test.each([
    [
      X.replace("0xba,0xcd,0x00", "-0xba,-0xcd,-0x00"),
      'expected "0" at index 27, found "-" (U+002D)',
    ],
    [`${X} // 0-1234-5`, 'expected the end at index 69, found "/" (U+002F)'],
    ["", "expected a hex digit at index 0, found the end"],
    [D.slice(0, 35), "expected a hex digit at index 35, found the end"],
    [N.slice(0, 31), "expected a hex digit at index 31, found the end"],
    [`${N}0`, 'expected the end at index 32, found "0" (U+0030)'],
    [`${D} (x,{`, 'expected the end at index 37, found "(" (U+0028)'],
    [D.replace("-", ""), 'expected "-" at index 8, found "e" (U+0065)'],
    [`${D}\u200b`, String.raw`expected the end at index 36, found "\u200B" (U+200B)`],
    [`😀${D}`, 'expected a hex digit at index 0, found "😀" (U+1F600)'],
    [`{${D})`, 'expected "}" at index 37, found ")" (U+0029)'],
    [X.replace("ed42", ""), 'expected a hex digit at index 14, found "," (U+002C)'],
    ["{ 0x1", 'expected "," at index 5, found the end'],
    ["ca761232", 'expected "-" at index 8, found the end'],
    [`${N.slice(0, 12)}{x`, 'expected a hex digit at index 12, found "{" (U+007B)'],
    [`{${N}}`, 'expected "-" at index 9, found "e" (U+0065)'],
    [replaced(B, 12, "x"), 'expected a hex digit at index 12, found "x" (U+0078)'],
    [
      "{  FACFFB-   C-4DF3-A06C-D4 1 A 2 B 3}",
      'expected a hex digit at index 1, found " " (U+0020)',
    ],
    [
      X.replace("0xed", "0x1ed"),
      'expected the end of the 16-bit group at index 18, found "2" (U+0032)',
    ],
    [
      X.replace("0xca", "0x1ca"),
      'expected the end of the 32-bit group at index 11, found "2" (U+0032)',
    ],
    [` "${D}"`, 'expected a hex digit at index 1, found """ (U+0022); it is quoted'],
    [`“${D}”`, 'expected a hex digit at index 0, found "“" (U+201C); it is quoted'],
    [`${D}'urn:`, `expected the end at index 36, found "'" (U+0027)`],
    [` URN:uuid:${D}`, 'expected a hex digit at index 1, found "U" (U+0055); it is a URN'],
    [
      " 1wfM9xV8fUSHbcAbDlqeOA== ",
      'expected a hex digit at index 2, found "w" (U+0077); it may be base64: use fromBase64 or fromBase64Url from "guidkit"',
    ],
    [
      "00amyWGct0y_ze4lIsj2Mw",
      'expected a hex digit at index 3, found "m" (U+006D); it may be base64: use fromBase64 or fromBase64Url from "guidkit"',
    ],
    ["00amyWGct0y_ze4lIsj2Mww", 'expected a hex digit at index 3, found "m" (U+006D)'],
  ])("for %j", (text, reason) => {
    const { message } = parseError(text);
    expect(message.slice(message.indexOf('": ') + 3)).toBe(reason);
  });

  test.each(["0x@0", "10x@", "X'@", "X'@0'", "0x@'", "\\x@'", "x@", "aX'@'"])(
    "does not call %j a hex dump",
    (text) => expect(parseError(text.replace("@", N)).message).not.toContain("dump"),
  );

  test("names a C initializer, but not a damaged format X", () => {
    const isNamed = (text) =>
      parseError(text).message.endsWith(
        '; it may be a C initializer: use findGuids from "guidkit"',
      );
    const flat = X.replace(/[{}]/g, "");
    const sources = [
      flat,
      ` { ${flat.replaceAll(",", " , ")} }`,
      `DEFINE_GUID(name, ${flat})`,
      `${X};`,
      X.replace(",", "UL ,"),
      X.replace(",", "L,"),
      X.replace("}", ",}"),
      X.replace("0x00", "0"),
      X.replace("}", ", }"),
      X.replace("0x00", " 0 "),
      X.replace(",{", ",\\\n{"),
      "x {0x1, 0x2, 0x3, ",
    ];
    expect(sources.filter((text) => !isNamed(text))).toEqual([]);
    const others = [
      X.slice(0, -1),
      X.replace("0x57", "0x157"),
      X.replace("0xb2", "0xg2"),
      "f(0x1, 0x2);",
    ];
    expect(others.filter(isNamed)).toEqual([]);
  });

  test("names the format that a text is valid in", () => {
    for (const format of ["N", "B", "P", "X"]) {
      expect(() => Guid.parseExact(formatHex(HEX, format), "D")).toThrow(
        new RegExp(`; it is valid in format ${format}$`),
      );
    }
  });

  test("quotes 80 characters at most, with control characters escaped", () => {
    expect(parseError("z".repeat(80)).message).toContain(`"${"z".repeat(80)}":`);
    expect(parseError("z".repeat(81)).message).toContain(`"${"z".repeat(80)}"...:`);
    expect(parseError("\0".repeat(80)).message.length).toBeLessThan(170);
    expect(parseError("z\n\x1b\x9b\u202e\u2028").message).toContain(
      String.raw`"z\u000A\u001B\u009B\u202E\u2028"`,
    );
  });
});

describe("parseUtf8", () => {
  const utf8Error = (...parts) =>
    errorOf(() => Guid.parseUtf8(Buffer.concat(parts.map((part) => Buffer.from(part)))));

  test("counts the index in bytes, and names the whole character", () => {
    const error = utf8Error(`\ufeff\xa0${replaced(D, 8, "–")}`);
    expect(error.index).toBe(13);
    expect(error.message).toMatch(/^Invalid GUID ".*at index 13, found "–" \(U\+2013\)$/);
  });

  test.each([
    [[0xa0]],
    [[0x85]],
    [[0xc0, 0xa0]],
    [[0xe2, 0x80]],
    [[0xe0, 0x82, 0x85]],
    [[0xf4, 0x90, 0x80, 0x80]],
    [[0xed, 0xa0, 0x80]],
  ])("bytes %j are damage, not white space", (bytes) => {
    expect(utf8Error(D, bytes).message).toContain('at index 36, found "\ufffd" (U+FFFD)');
  });

  test("the first and the last character beyond ASCII are not damage", () => {
    expect(utf8Error(D, "\x80").message).toContain("(U+0080)");
    expect(utf8Error(D, "\u{10ffff}").message).toContain("(U+10FFFF)");
  });

  test("the limit may fall after damage, or inside a surrogate pair", () => {
    expect(utf8Error(new Uint8Array(4097).fill(0xff)).index).toBe(4096);
    expect(utf8Error(`a${"😀".repeat(3000)}`).message).toContain("the limit is 4096");
    expect(utf8Error(new Uint8Array(5_000_000).fill(0x20)).message).toContain("the limit is 4096");
  });

  test("takes bytes only", () => {
    expectError(() => Guid.parseUtf8(D), TypeError, `bytes: expected a Uint8Array, found "${D}"`);
  });
});

test("parentheses hold format D and nothing more", () => {
  expect(Guid.tryParse("(ca761232-ed42-11ce-bacd-00aa0057b223ff)")).toBeUndefined();
});

test("only the start of a huge text is examined for a hint", () => {
  expect(parseError(`${" ".repeat(5000)}urn:`).message).not.toContain("URN");
});
