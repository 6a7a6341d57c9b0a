import { isBytes } from "../errors/checks.js";
import { attempt } from "../helpers/attempt.js";
import { bufferMethods, isNode } from "./engine.js";
import { isBuiltIn, knownAnswer } from "./hex-checks.js";
import { EncodeSize } from "./hex-sizes.js";
import { ShortCut } from "./short-cut.js";

// The runtime's own hex encoders: the standard `toHex`, and Node's `Buffer`.

type ToHex = (value: ArrayLike<number>) => string | undefined;

function tested(encode: ToHex): ToHex | undefined {
  const [bytes, hex] = knownAnswer();
  // Nothing checks the argument beforehand, so the encoder must refuse any other kind of array.
  const acceptsOthers = attempt(() => encode(new Int8Array(bytes)));
  return attempt(() => encode(bytes)) === hex && !acceptsOthers ? encode : undefined;
}

function findToHex(): ToHex | undefined {
  const { toHex } = Uint8Array.prototype as unknown as { toHex(this: unknown): string };
  const standard = isBuiltIn(toHex) ? tested((value) => toHex.call(value)) : undefined;
  // Only Node's Buffer is worth using. Deno's, for example, is written in JavaScript.
  const hexSlice = isNode() && bufferMethods()?.hexSlice;
  if (!hexSlice) return standard;
  const wins = (size: number): boolean =>
    standard
      ? size > EncodeSize.MaxToHexBeforeBuffer
      : size > EncodeSize.MaxOwnBeforeBuffer && size !== EncodeSize.Unrolled;
  const fastest: ToHex = (value) =>
    wins(value.length) && isBytes(value)
      ? hexSlice.call(value, 0, value.length)
      : standard?.(value);
  return tested(fastest) ?? standard;
}

const encoder = /* @__PURE__ */ new ShortCut(findToHex);

/** Returns lower-case hex, if `value` is a `Uint8Array` and the runtime is faster at its size. */
export function runtimeToHex(value: ArrayLike<number>): string | undefined {
  try {
    return encoder.get()?.(value);
  } catch {
    return undefined;
  }
}
