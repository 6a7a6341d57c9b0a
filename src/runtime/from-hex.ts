import { isBun, isFirefox, isNode } from "./engine.js";
import { isBuiltIn, knownAnswer } from "./hex-checks.js";
import { DecodeSize } from "./hex-sizes.js";
import { ShortCut } from "./short-cut.js";

// The standard `fromHex` and `setFromHex`. Node's are not used, because our own decoder is faster.

/** Decodes into `bytes`, or else into a new array. After a failure, they may be partly written. */
type FromHex = (text: string, bytes?: Uint8Array) => Uint8Array | undefined;

function passesSelfTest(decode: (text: string) => unknown): boolean {
  const [bytes, hex] = knownAnswer();
  // A faulty decoder may stop at a bad digit, accept a sign, or read only a character's low byte.
  if (["+1", "0\xb0", "0\u0130"].some((bad) => decode(hex + bad + hex))) return false;
  return `${decode(hex + hex.toUpperCase())}` === `${bytes},${bytes}`;
}

function findFromHex(): FromHex | undefined {
  const { fromHex } = Uint8Array as unknown as { fromHex(text: string): Uint8Array };
  const { setFromHex } = Uint8Array.prototype as unknown as {
    setFromHex(text: string): { written: number };
  };
  if (!isBuiltIn(fromHex) || !isBuiltIn(setFromHex) || isNode()) return undefined;
  const minLength = isBun() || isFirefox() ? 0 : 2 * DecodeSize.MinFromHexInV8;
  const decode: FromHex = (text, bytes) => {
    try {
      if (bytes) return setFromHex.call(bytes, text).written === bytes.length ? bytes : undefined;
      return text.length < minLength ? undefined : fromHex(text);
    } catch {
      return undefined;
    }
  };
  const fill = (text: string): unknown => decode(text, new Uint8Array(text.length / 2));
  return [decode, fill].every(passesSelfTest) ? decode : undefined;
}

export const runtimeFromHex: ShortCut<FromHex> = /* @__PURE__ */ new ShortCut(findFromHex);
