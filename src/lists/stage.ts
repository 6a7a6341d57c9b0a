import { viewOf } from "../bytes/byte-order.js";

export const STAGE_SIZE = 16_384;

/**
 * Two buffers that a list passes through, a chunk at a time. As the constants of a closure, V8
 * reads and writes them so much faster than a caller's that the copies more than pay for themselves.
 */
export interface Stage {
  input: Uint8Array;
  output: Uint8Array;
  inputView: DataView;
  outputView: DataView;
}

export function createStage(): Stage {
  // Twice the size, because Node 24 wrongly finds the end of a DataView out of bounds in a loop,
  // and then stays slow.
  const input = new Uint8Array(2 * STAGE_SIZE);
  const output = new Uint8Array(2 * STAGE_SIZE);
  return { input, output, inputView: viewOf(input), outputView: viewOf(output) };
}
