import { vi } from "vitest";

const ARRAY_TYPES = [Uint8Array, Int8Array, Uint16Array, Int16Array, Int32Array];

/** Returns the bytes of each typed array with memory of its own that `work` constructs or slices. */
export function allocationsOf(work) {
  const sizes = [];
  function construct(Original, args) {
    const bytes = new Original(...args);
    if (bytes.buffer !== args[0] && bytes.length > 0) sizes.push(bytes.byteLength);
    return bytes;
  }
  const slice = vi.spyOn(Uint8Array.prototype, "slice");
  for (const Type of ARRAY_TYPES) vi.stubGlobal(Type.name, new Proxy(Type, { construct }));
  try {
    work();
    return [...sizes, ...slice.mock.results.map(({ value }) => value.length)];
  } finally {
    vi.unstubAllGlobals();
    slice.mockRestore();
  }
}
