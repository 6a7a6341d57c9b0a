import { describe, expect, test, vi } from "vitest";
import { errorOf } from "../../support/assertions.js";
import { SAMPLE } from "../../support/known-values.js";

const V4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
const UNDECLARED = Symbol("undeclared");

/** Calls `work` with a fresh guidkit. Vitest needs the globals, so they change for that call only. */
async function withGlobals(values, work) {
  vi.resetModules();
  const kit = await import("guidkit");
  const global = globalThis;
  const originals = Object.getOwnPropertyDescriptors(global);
  try {
    for (const [name, value] of Object.entries(values)) {
      delete global[name];
      if (value !== UNDECLARED) global[name] = value;
    }
    return work(kit);
  } finally {
    for (const name of Object.keys(values)) Object.defineProperty(global, name, originals[name]);
  }
}

describe.each([UNDECLARED, undefined])("where globalThis is %s,", (value) => {
  const missing = { globalThis: value };

  test("a Guid becomes text and JSON", async () => {
    const json = await withGlobals(missing, ({ Guid }) => {
      const id = Guid.parse(SAMPLE.rfc);
      return JSON.stringify([id.toString(), id]);
    });
    expect(JSON.parse(json)).toEqual([SAMPLE.text, SAMPLE.text]);
  });

  test("random ids come from the global named crypto", async () => {
    const ids = await withGlobals(missing, ({ guidV4 }) =>
      Array.from({ length: 3000 }, () => `${guidV4()}`),
    );
    expect(new Set(ids.filter((id) => V4.test(id))).size).toBe(3000);
  });

  test.each([UNDECLARED, undefined])("and crypto is %s, the error gives advice", async (crypto) => {
    const error = await withGlobals({ ...missing, crypto }, ({ guidV4 }) => errorOf(guidV4));
    expect(`${error}`).toBe(
      "TypeError: crypto.getRandomValues is missing: install a polyfill or use createGenerator({ random })",
    );
  });
});

test("a random id reads globalThis only once, because each read is slow under Jest", async () => {
  const global = globalThis;
  const get = vi.fn(() => global);
  await withGlobals({ globalThis: UNDECLARED }, ({ guidV4 }) => {
    Object.defineProperty(global, "globalThis", { get, configurable: true });
    for (let count = 0; count < 1500; count++) guidV4();
    get.mockClear();
    guidV4();
    expect(get.mock.calls.length).toBe(1);
  });
});

test("a polyfill of globalThis is used even if it arrives after a failed call", async () => {
  const [global, polyfill] = [globalThis, { crypto }];
  const id = await withGlobals({ globalThis: undefined, crypto: UNDECLARED }, ({ guidV4 }) => {
    errorOf(guidV4);
    global.globalThis = polyfill;
    return `${guidV4()}`;
  });
  expect(id).toMatch(V4);
});
