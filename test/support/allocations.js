import { vi } from "vitest";

/** Returns the size of each `Uint8Array` with memory of its own that `work` constructs or slices. */
export function allocationsOf(work) {
  const sizes = [];
  function construct(Original, args) {
    const bytes = new Original(...args);
    if (bytes.buffer !== args[0] && bytes.length > 0) sizes.push(bytes.length);
    return bytes;
  }
  const slice = vi.spyOn(Uint8Array.prototype, "slice");
  vi.stubGlobal("Uint8Array", new Proxy(Uint8Array, { construct }));
  try {
    work();
    return [...sizes, ...slice.mock.results.map(({ value }) => value.length)];
  } finally {
    vi.unstubAllGlobals();
    slice.mockRestore();
  }
}
