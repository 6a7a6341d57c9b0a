import { viewOf } from "../helpers/byte-arrays.js";

export const STAGE_SIZE = 16_384;

/**
 * Two fixed buffers that a list passes through, one chunk at a time. When they are constants of a
 * closure, V8 accesses them so much faster than the caller's arrays that the extra copies pay off.
 */
export interface Stage {
  input: Uint8Array;
  output: Uint8Array;
  inputView: DataView;
  outputView: DataView;
}

export function createStage(): Stage {
  // The buffers are twice as large as needed. In a loop, Node 24 wrongly treats the end of a
  // DataView as out of bounds, and then keeps running slow code. The benchmark cases "formatGuids" and
  // "parseGuids" show whether this is still needed.
  const input = new Uint8Array(2 * STAGE_SIZE);
  const output = new Uint8Array(2 * STAGE_SIZE);
  return { input, output, inputView: viewOf(input), outputView: viewOf(output) };
}
