import { expect, test } from "vitest";
import { decodeUtf8, textOfUnits } from "../../../src/encodings/bytes-to-text.js";
import { callsOf } from "../../support/assertions.js";

test("every character is decoded", () => {
  const wrong = [];
  for (let code = 0; code <= 0x10ffff; code += code < 0x11000 ? 1 : 0xff) {
    const bytes = Buffer.from(String.fromCodePoint(code));
    if (decodeUtf8(bytes) !== bytes.toString()) wrong.push(code);
  }
  expect(wrong).toEqual([]);
  expect(decodeUtf8(Buffer.from("a\u{10ffff}é"))).toBe("a\u{10ffff}é");
});

// The kinds of invalid sequence are those of RFC 3629, section 3.
test.each([
  ["a continuation byte", "80 bf 8080 a0a0 80808080"],
  ["a sequence that is too short", "c3 e282 f09f98 e2 f0"],
  ["a sequence that is too long", "c3a9a9 e282acac"],
  ["an overlong form", "c080 c1bf e09fbf f08fbfbf"],
  ["a surrogate", "eda080 edbfbf"],
  ["a number above U+10FFFF", "f4908080 f7bfbfbf f8888080 ff"],
])("%s becomes U+FFFD", (_, sequences) => {
  for (const hex of sequences.split(" "))
    expect([hex, decodeUtf8(Buffer.from(`61${hex}62`, "hex"))]).toEqual([hex, "a\ufffdb"]);
});

test("invalid bytes are not left to decodeURIComponent, which takes long to throw", () => {
  expect(callsOf(globalThis, "decodeURIComponent", () => decodeUtf8(Uint8Array.of(0xff)))).toBe(0);
});

test("textOfUnits builds a text that is too long for one call of fromCharCode", () => {
  const text = "abc".repeat(3000);
  expect(textOfUnits(text.length, (index) => text.charCodeAt(index))).toBe(text);
});
