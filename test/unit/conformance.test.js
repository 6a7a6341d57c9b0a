// The known answers are all that runtimes and bundlers are asked, so they must leave nothing out.
import * as guidkit from "guidkit";
import * as text from "guidkit/text";
import { afterEach, expect, test, vi } from "vitest";
import { conform, WITH_CRYPTO } from "../runtimes/conformance.js";

afterEach(() => {
  vi.restoreAllMocks();
});

/**
 * Returns a copy of an entry point. It removes a function from `unused` when that is called, and any
 * other export when that is read.
 */
function watched(prefix, entry, unused) {
  const copy = {};
  for (const [name, value] of Object.entries(entry)) {
    unused.add(prefix + name);
    const strike = (result) => {
      unused.delete(prefix + name);
      return result;
    };
    const isPlainFunction = typeof value === "function" && /^[a-z]/.test(name);
    const get = isPlainFunction
      ? () =>
          (...args) =>
            strike(value(...args))
      : () => strike(value);
    Object.defineProperty(copy, name, { get });
  }
  return copy;
}

function spiesOn(owner) {
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([name, { value }]) => typeof value === "function" && name !== "constructor")
    .map(([name]) => [name, vi.spyOn(owner, name)]);
}

test("the known answers use every export, and every method of Guid", async () => {
  const unused = new Set();
  const spies = [guidkit.Guid, guidkit.Guid.prototype].flatMap(spiesOn);
  const entries = [watched("", guidkit, unused), watched("text.", text, unused)];
  expect(await conform(...entries)).toBe(WITH_CRYPTO);
  for (const [name, spy] of spies) if (spy.mock.calls.length === 0) unused.add(`Guid's ${name}`);
  expect([...unused]).toEqual([]);
});
