import { expect, test } from "vitest";
import { copyInto, rangeOf } from "../../../src/helpers/byte-arrays.js";

test("copyInto writes each byte in its place if set() throws, as it does in a content script", () => {
  const target = new Uint8Array(7).fill(9);
  target.set = () => {
    throw new Error("Permission denied");
  };
  copyInto(target, Uint8Array.of(1, 2, 3), 2);
  expect([...target]).toEqual([9, 9, 1, 2, 3, 9, 9]);
});

test("rangeOf makes no new view of a whole array", () => {
  const bytes = Uint8Array.of(1, 2, 3);
  expect(rangeOf(bytes, 0, 9)).toBe(bytes);
  expect([...rangeOf(bytes, 1, 9)]).toEqual([2, 3]);
});
