import { decodeHexInto } from "guidkit";
import { expect, test, vi } from "vitest";

/** Returns the sizes of the arrays that a second call with `size` bytes of hex has to allocate. */
function allocationsOfSecondCall(size) {
  const [text, target] = [Buffer.alloc(2 * size, "a"), new Uint8Array(size)];
  decodeHexInto(text, target);
  const sizes = [];
  function construct(Original, args) {
    if (typeof args[0] === "number" && args[0] > 0) sizes.push(args[0]);
    return new Original(...args);
  }
  vi.stubGlobal("Uint8Array", new Proxy(Uint8Array, { construct }));
  try {
    decodeHexInto(text, target);
  } finally {
    vi.unstubAllGlobals();
  }
  return sizes;
}

test.each([100, 10_000, 2_000_000])("decodeHexInto reuses its buffers for %i bytes", (size) => {
  expect(allocationsOfSecondCall(size)).toEqual([]);
});

test("decodeHexInto does not keep a buffer of more than 2 MiB", () => {
  expect(allocationsOfSecondCall(2_200_000)).toEqual([2_200_000]);
});
