// Node's own Unicode data says which characters a message must escape, and which it must show.
import { expect, test } from "vitest";
import { quote } from "../../../src/errors/format-error.js";

const CHARACTERS = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
const hexOf = (character) => character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0");
const escapeOf = (character) =>
  character.length > 1 ? `\\u{${hexOf(character)}}` : `\\u${hexOf(character)}`;

test.each([
  ["control characters", /\p{Cc}/u],
  ["private-use characters", /\p{Co}/u],
  ["lone surrogates", /\p{Cs}/u],
  ["the separators of lines and paragraphs", /[\p{Zl}\p{Zp}]/u],
  ["the marks that change the direction of text", /\p{Bidi_Control}/u],
  ["joiners", /\p{Join_Control}/u],
  ["tag characters", /(?=\p{Cf})[\u{e0000}-\u{e0fff}]/u],
  ["other invisible characters", /[\xad\u180e\u200b\u2060-\u2064\ufeff\ufffe\uffff]/],
])("a message escapes %s", (_, kind) => {
  const characters = CHARACTERS.filter((character) => kind.test(character));
  expect(characters.length).toBeGreaterThan(1);
  const shown = characters.filter((each) => quote(`a${each}b`) !== `"a${escapeOf(each)}b"`);
  expect(shown.map(hexOf)).toEqual([]);
});

test("a message shows every letter, accent, digit, punctuation mark, symbol and space", () => {
  const characters = CHARACTERS.filter((each) => /[\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}]/u.test(each));
  expect(characters.length).toBeGreaterThan(100_000);
  expect(characters.filter((each) => quote(each) !== `"${each}"`).map(hexOf)).toEqual([]);
});

test.each([
  ["\x1b", "\\u001B"],
  ["\u{e0041}", "\\u{E0041}"],
  ["\u{10ffff}", "\\u{10FFFF}"],
  ["😀", "😀"],
])(
  "the cut after 80 characters keeps all or none of %j, which is shown as %s",
  (character, shown) => {
    for (let length = 65; length <= 80; length++) {
      const start = "a".repeat(length);
      const fits = length + shown.length <= 80;
      expect(quote(start + character)).toBe(fits ? `"${start}${shown}"` : `"${start}"...`);
      expect(quote(start + character + "z".repeat(20))).toBe(
        `"${fits ? (start + shown).padEnd(80, "z") : start}"...`,
      );
    }
  },
);

test("a text that is not cut keeps its last backslash", () => {
  expect(quote("C:\\")).toBe('"C:\\"');
});
