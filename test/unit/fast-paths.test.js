// A fast path that declines is covered by the slow one, so results alone cannot show that it works.
// These count the calls of the slow ones.

import { beforeEach, expect, test, vi } from "vitest";
import { decodeUtf8 } from "../../src/encodings/bytes-to-text.js";
import { contentStart } from "../../src/encodings/characters.js";
import { readGroups } from "../../src/formats/grammar.js";
import { Guid, parseGuids } from "../../src/index.js";
import { readLine } from "../../src/lists/line.js";
import { SAMPLE } from "../support/known-values.js";
import { formatHex, hexOf } from "../support/reference.js";

// Under Stryker, an earlier file may have loaded these modules without their spies.
vi.hoisted(() => vi.resetModules());
vi.mock("../../src/encodings/characters.js", { spy: true });
vi.mock("../../src/formats/grammar.js", { spy: true });
vi.mock("../../src/lists/line.js", { spy: true });
vi.mock("../../src/encodings/bytes-to-text.js", { spy: true });
beforeEach(() => {
  vi.clearAllMocks();
});

const PLAIN_FORMATS = ["N", "D", "B", "P"];
const VALUES = [SAMPLE.rfc, "0".repeat(32)];

test.each(PLAIN_FORMATS)("parseUtf8 reads plain %s without making a string", (format) => {
  for (const hex of VALUES)
    expect(Guid.parseUtf8(Buffer.from(formatHex(hex, format))).toString("N")).toBe(hex);
  expect(decodeUtf8).not.toHaveBeenCalled();
  Guid.parseUtf8(Buffer.from(` ${formatHex(SAMPLE.rfc, format)}`));
  expect(decodeUtf8).toHaveBeenCalledOnce();
});

test.each([
  ["D", "a search for white space", contentStart],
  ["X", "the grammar", readGroups],
])("%s as we write it is parsed without %s", (format, _, slowStep) => {
  const text = formatHex(SAMPLE.rfc, format);
  expect(`${Guid.parse(text)} ${Guid.parseExact(text, format)}`).toBe(
    `${SAMPLE.text} ${SAMPLE.text}`,
  );
  expect(slowStep).not.toHaveBeenCalled();
  Guid.parse(` ${text}`);
  expect(slowStep).toHaveBeenCalled();
});

// A spy cannot see a call within one module, so this test watches the reading of characters.
test("D is valid without being read, and N is not", () => {
  const readsOf = (text) => {
    const charCodeAt = vi.spyOn(String.prototype, "charCodeAt");
    const isValid = Guid.isValid(text);
    const isRead = charCodeAt.mock.calls.length > 0;
    charCodeAt.mockRestore();
    return { isValid, isRead };
  };
  expect(readsOf(SAMPLE.text)).toEqual({ isValid: true, isRead: false });
  expect(readsOf(SAMPLE.rfc)).toEqual({ isValid: true, isRead: true });
});

test.each(PLAIN_FORMATS)("of a run of lines in %s, only the first is read in full", (format) => {
  for (const [before, after] of [
    ["", "\n"],
    ['"', '"\r\n'],
    ["   ", "  \r"],
  ]) {
    readLine.mockClear();
    const lines = VALUES.toReversed()
      .map((hex) => before + formatHex(hex, format) + after)
      .join("");
    const packed = parseGuids(`id\n${lines.repeat(500)} `, { order: "rfc", skipLines: 1 });
    expect(hexOf(packed)).toBe(VALUES.toReversed().join("").repeat(500));
    expect(readLine).toHaveBeenCalledOnce();
  }
});

test("a list that mixes the plain formats needs no more", () => {
  const lines = PLAIN_FORMATS.flatMap((format) => {
    const text = formatHex(SAMPLE.rfc, format);
    return [`${text}\n`, `\t "${text}"\t \r\n`];
  });
  expect(hexOf(parseGuids(`${lines.join("").repeat(200)} `))).toBe(SAMPLE.windows.repeat(1600));
  // One more each time that the buffer for the result grows.
  expect(readLine.mock.calls.length).toBeLessThanOrEqual(2);
});
