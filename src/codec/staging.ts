// Bulk work passes through two fixed buffers, a chunk at a time. V8 reads and writes a constant
// DataView so much faster than a caller's that the two copies more than pay for themselves.

export const enum Stage {
  /** The size of each buffer. */
  Size = 16384,
  /** How much hex input makes a chunk. It leaves room to double it, or to pad it. */
  HexChunk = Size / 2,
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer);
}

export const input: Uint8Array = /* @__PURE__ */ new Uint8Array(Stage.Size);
export const output: Uint8Array = /* @__PURE__ */ new Uint8Array(Stage.Size);
export const inputView: DataView = /* @__PURE__ */ viewOf(input);
export const outputView: DataView = /* @__PURE__ */ viewOf(output);

// Up to this size, a loop is quicker than making a subarray.
const MAX_LOOP_SIZE = 48;

/** Copies `size` bytes of `source` into `input`. */
export function stage(source: Uint8Array, start: number, size: number): void {
  input.set(size === source.length ? source : source.subarray(start, start + size));
}

/** Copies the first `size` bytes of `output` into `target`. */
export function unstage(target: Uint8Array, offset: number, size: number): void {
  if (size > MAX_LOOP_SIZE) target.set(output.subarray(0, size), offset);
  else for (let index = 0; index < size; index++) target[offset + index] = output[index];
}
