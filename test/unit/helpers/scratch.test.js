import { expect, test } from "vitest";
import { Scratch } from "../../../src/helpers/scratch.js";

test("memory is lent to one borrower at a time, and kept for the next", () => {
  const scratch = new Scratch(() => []);
  const first = scratch.borrow();
  scratch.giveBack(first);
  expect(scratch.borrow()).toBe(first);
  expect(scratch.borrow()).not.toBe(first);
});
