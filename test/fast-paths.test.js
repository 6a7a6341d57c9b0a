// A fast path that declines is covered by the slow one, so results alone cannot show that it works.
// These count the calls of the slow ones.

import { beforeEach, expect, test, vi } from "vitest";
import { decodeUtf8 } from "../src/encodings/bytes-to-text.js";
import { readGroups } from "../src/formats/grammar.js";
import { readText } from "../src/formats/read.js";
import { Guid, parseGuids } from "../src/index.js";
import { readLine } from "../src/lists/line.js";
import { SAMPLE } from "./support/known-values.js";
import { formatHex, hexOf } from "./support/reference.js";

// Under Stryker, an earlier file may have loaded these modules without their spies.
vi.hoisted(() => vi.resetModules());
vi.mock("../src/formats/grammar.js", { spy: true });
vi.mock("../src/formats/read.js", { spy: true });
vi.mock("../src/lists/line.js", { spy: true });
vi.mock("../src/encodings/bytes-to-text.js", { spy: true });
beforeEach(() => {
  vi.clearAllMocks();
});

const PLAIN_FORMATS = ["N", "D", "B", "P"];
const VALUES = [SAMPLE.rfc, "0".repeat(32)];

test.each(PLAIN_FORMATS)("plain %s needs neither the grammar nor a string", (format) => {
  for (const hex of VALUES) {
    const text = formatHex(hex, format);
    const guids = [Guid.parseExact(text, format), Guid.parseUtf8(Buffer.from(text))];
    expect(guids.map((guid) => guid.toString("N"))).toEqual([hex, hex]);
  }
  expect([readGroups.mock.calls, decodeUtf8.mock.calls]).toEqual([[], []]);

  Guid.parseUtf8(Buffer.from(` ${formatHex(SAMPLE.rfc, "X")}`));
  expect([readGroups.mock.calls.length, decodeUtf8.mock.calls.length]).toEqual([1, 1]);
});

test("X as we write it needs no grammar, and D is valid without being read", () => {
  expect(Guid.parse(formatHex(SAMPLE.rfc, "X")).toString()).toBe(SAMPLE.text);
  expect(readGroups).not.toHaveBeenCalled();
  readText.mockClear();
  expect(Guid.isValid(SAMPLE.text)).toBe(true);
  expect(readText).not.toHaveBeenCalled();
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
