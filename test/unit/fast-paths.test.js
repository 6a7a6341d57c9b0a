// A fast path that declines is covered by the slow one, so results alone cannot show that it works.
// These tests watch the slow paths, so that a fast one can be rewritten without changing them.

import { beforeEach, expect, test, vi } from "vitest";
import { decodeUtf8, unitText } from "../../src/encodings/bytes-to-text.js";
import { contentStart } from "../../src/encodings/characters.js";
import { readGroups } from "../../src/formats/grammar.js";
import { outputLayout } from "../../src/formats/layouts.js";
import { encodeHex, Guid, guidFromHash, guidV5, parseGuids } from "../../src/index.js";
import { readLine } from "../../src/lists/line.js";
import { readPlainLines } from "../../src/lists/plain-lines.js";
import { parse } from "../../src/text.js";
import { callsOf, errorOf } from "../support/assertions.js";
import { SAMPLE } from "../support/known-values.js";
import { formatHex, hexOf } from "../support/reference.js";

// Under Stryker, an earlier file may have loaded these modules without their spies.
vi.hoisted(() => vi.resetModules());
vi.mock("../../src/encodings/characters.js", { spy: true });
vi.mock("../../src/formats/grammar.js", { spy: true });
vi.mock("../../src/lists/line.js", { spy: true });
vi.mock("../../src/encodings/bytes-to-text.js", { spy: true });
vi.mock("../../src/formats/layouts.js", { spy: true });
vi.mock("../../src/lists/plain-lines.js", { spy: true });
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
  expect(decodeUtf8).toHaveBeenCalled();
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

// A spy cannot see a call within one module, so some tests watch the reading of characters.
const readsOf = (work) => callsOf(String.prototype, "charCodeAt", work);

test.each([
  ["Guid.isValid", Guid.isValid],
  ["parse of guidkit/text", parse],
])("%s accepts D without parsing it", (_, check) => {
  expect(readsOf(() => check(SAMPLE.text))).toBe(0);
  expect(readsOf(() => check(` ${formatHex(SAMPLE.rfc, "X")}`))).toBeGreaterThan(0);
});

test("a text that is too short is refused without being read", () => {
  expect(readsOf(() => Guid.tryParse("nope"))).toBe(0);
});

test("an error escapes only the part of a huge text that it quotes", () => {
  const refuse = () => errorOf(() => Guid.parse("\0".repeat(10_000)));
  expect(callsOf(String.prototype, "codePointAt", refuse)).toBeLessThan(100);
});

test("white space in ASCII is recognized without a pattern", () => {
  expect(callsOf(RegExp.prototype, "test", () => Guid.parse(` ${SAMPLE.text}\n`))).toBe(0);
});

test("toString without arguments looks up no format", () => {
  Guid.MAX.toString();
  expect(outputLayout).not.toHaveBeenCalled();
  Guid.MAX.toString("x");
  expect(outputLayout).toHaveBeenCalled();
});

test.each([
  ["report", "utf-8"],
  ["Größe", "utf-8"],
  ["отчёт", "utf-8"],
  ["日本語😀", "utf-8"],
  ["report", "utf-16le"],
])("a long name of %s in %s is not encoded in a loop", (word, encoding) => {
  const digest = new Uint8Array(16);
  for (const name of [word.repeat(100), word.repeat(1200)]) {
    expect(readsOf(() => guidV5(Guid.EMPTY, name, { encoding }))).toBeLessThan(100);
    expect(readsOf(() => guidFromHash(() => digest, name, { encoding }))).toBeLessThan(100);
  }
});

test("an ASCII name in UTF-16 is not encoded in a loop, even if it outgrows the kept buffer", () => {
  const work = () =>
    guidFromHash(() => new Uint8Array(16), "x".repeat(100_000), { encoding: "utf-16le" });
  expect(readsOf(work)).toBeLessThan(100);
});

test("a short ASCII name is read only once", () => {
  const [name, digest] = ["www.example.com", new Uint8Array(16)];
  for (const encoding of ["utf-8", "utf-16le"]) {
    const reads = readsOf(() => guidFromHash(() => digest, name, { encoding }));
    expect(reads).toBeLessThan(2 * name.length);
  }
});

test("the hex of 16 bytes is built without an array", () => {
  expect(encodeHex(Buffer.from(SAMPLE.rfc, "hex"))).toBe(SAMPLE.rfc);
  expect(unitText).not.toHaveBeenCalled();
});

test.each(PLAIN_FORMATS)("upper case in format %s is built in one pass", (format) => {
  const write = () => Guid.MAX.toString(format, { upper: true });
  expect(callsOf(String.prototype, "toUpperCase", write)).toBe(0);
});

test("a list in format X does not try the fast path after each line", () => {
  expect(parseGuids(`${formatHex(SAMPLE.rfc, "X")}\n`.repeat(3))).toHaveLength(48);
  expect(readLine).toHaveBeenCalled();
  expect(readPlainLines).not.toHaveBeenCalled();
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
    expect(readLine.mock.calls.length).toBeLessThanOrEqual(1);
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
