/** Returns a view of the first `size` bytes of one buffer. */
export type Views = (size: number) => Uint8Array;

/** Keeps the view for each size, because making one takes as long as decoding a hundred digits. */
export function viewsOf(buffer: Uint8Array): Views {
  const kept = new Array<Uint8Array>(buffer.length + 1);
  return (size) => (kept[size] ??= buffer.subarray(0, size));
}
