import { expect, test } from "vitest";
import { addMember } from "../../../src/helpers/members.js";

test("an added member is like a method in a class body", () => {
  const key = Symbol();
  const { prototype } = class {
    [key]() {}
  };
  const owner = {};
  addMember(owner, key, prototype[key]);
  expect(Object.getOwnPropertyDescriptor(owner, key)).toEqual(
    Object.getOwnPropertyDescriptor(prototype, key),
  );
});
