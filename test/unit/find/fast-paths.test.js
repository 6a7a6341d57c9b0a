// The finder avoids work that cannot change its result. These tests count the calls of that work.
import { beforeEach, expect, test, vi } from "vitest";
import { textOfUnits } from "../../../src/encodings/bytes-to-text.js";
import { diffMarker } from "../../../src/find/diff.js";
import { groupsAt } from "../../../src/find/digits.js";
import { findGuids } from "../../../src/find/find-guids.js";
import { nearMissAt } from "../../../src/find/near-miss.js";
import { firstOtherEncoding } from "../../../src/find/other-encoding.js";
import { callsOf } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";
import { SAVINGS } from "../../support/planting.js";

// Under Stryker, an earlier file may have loaded these modules without their spies.
vi.hoisted(() => vi.resetModules());
vi.mock("../../../src/encodings/bytes-to-text.js", { spy: true });
vi.mock("../../../src/find/diff.js", { spy: true });
vi.mock("../../../src/find/digits.js", { spy: true });
vi.mock("../../../src/find/near-miss.js", { spy: true });
vi.mock("../../../src/find/other-encoding.js", { spy: true });
beforeEach(() => {
  vi.clearAllMocks();
});

const WATCHING = { onNearMiss() {} };
const countIn = (text, options) => [...findGuids(text, options)].length;

test("ordinary dashes and dates are not examined", () => {
  expect(countIn(`a well-known - date, 2026-12-20, and -5 ${SAMPLE.text}`, WATCHING)).toBe(1);
  expect(groupsAt).toHaveBeenCalledOnce();
});

test("nothing is examined for a report unless onNearMiss is set", () => {
  for (const [options, isCalled] of [
    [undefined, false],
    [WATCHING, true],
  ]) {
    countIn(SAMPLE.text.slice(1), options);
    for (const { mock } of [nearMissAt, firstOtherEncoding])
      expect(mock.calls.length > 0).toBe(isCalled);
  }
});

test("words with dashes are not split into groups", () => {
  const work = () => countIn("some-well-known-little-words", WATCHING);
  expect(callsOf(String.prototype, "split", work)).toBe(0);
  expect(nearMissAt).toHaveBeenCalled();
});

test("text without a zero byte is not searched for UTF-16", () => {
  expect(callsOf(String.prototype, "search", () => countIn(SAMPLE.text, WATCHING))).toBe(0);
});

test("the runtime decodes ASCII bytes, and UTF-16 is decoded once", () => {
  expect(countIn(Buffer.from(SAMPLE.text), WATCHING)).toBe(1);
  expect(textOfUnits).not.toHaveBeenCalled();
  expect(countIn(SAVINGS["UTF-16LE"](`字 ${SAMPLE.text}`), WATCHING)).toBe(1);
  expect(textOfUnits).toHaveBeenCalledOnce();
});

test("the code around a plain DEFINE_GUID is not examined", () => {
  expect(countIn(`DEFINE_GUID(NAME, 0x00001${", 0".repeat(10)});`)).toBe(1);
  expect(diffMarker).not.toHaveBeenCalled();
});
