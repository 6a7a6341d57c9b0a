import { isBytes } from "../errors/checks.js";
import { attempt } from "../helpers/attempt.js";
import { mayBeNode } from "./engine.js";

// The runtime's own hex encoders: the standard `toHex`, and Node's `Buffer`. Each is used only
// after a self-test, and our own encoder runs whenever it throws or gives no result.

type ToHex = (value: ArrayLike<number>) => string | undefined;

interface Runtime {
  Buffer: { prototype: { hexSlice(this: unknown, start: number, end: number): string } };
}

// `undefined` means that we have not looked for the function yet. `null` means that there is none,
// or that its self-test is running: a call from inside the self-test must not start another one.
let toHex: ToHex | null | undefined;

function encodesRightly(encode: ToHex): boolean {
  return encode(Uint8Array.of(1, 0x0a, 0xff, 1).subarray(1, 3)) === "0aff";
}

function findStandardToHex(): ToHex | null {
  const standard = (Uint8Array.prototype as { toHex?(this: unknown): string }).toHex;
  if (!standard) return null;
  // This does not use `attempt`, because the extra call is measurable on 16 bytes.
  const run: ToHex = (value) => {
    try {
      return standard.call(value);
    } catch {
      return undefined;
    }
  };
  return encodesRightly(run) && run(Int8Array.of(1, 2)) === undefined ? run : null;
}

/** Uses Node's Buffer at the sizes where it is fastest, and `standard` at the others. */
function findBufferToHex(standard: ToHex | null): ToHex | null {
  // `hexSlice` does the work of toString("hex"), and the slow polyfills of Buffer lack it. Buffer
  // is read from `globalThis`, because the bare name would make some bundlers add a polyfill.
  const { hexSlice } = (globalThis as unknown as Runtime).Buffer.prototype;
  if (!encodesRightly((bytes) => hexSlice.call(bytes, 0, bytes.length))) return null;
  // For a few bytes, `toHex` or our own encoder is finished before a call to Buffer would be. Our
  // own encoder also wins at exactly 16 bytes, for which it is unrolled.
  const wins = (size: number): boolean => (standard ? size > 32 : size > 10 && size !== 16);
  return (value) => {
    try {
      if (wins(value.length) && isBytes(value)) return hexSlice.call(value, 0, value.length);
      return standard?.(value);
    } catch {
      return undefined;
    }
  };
}

function findToHex(): ToHex | null {
  const standard = findStandardToHex();
  // Only Node's Buffer is worth using. Deno's, for example, is slow because it is written in JavaScript.
  if (!mayBeNode()) return standard;
  return attempt(() => findBufferToHex(standard)) ?? standard;
}

/** Returns lower-case hex, if `value` is a `Uint8Array` and the runtime is faster at its size. */
export function runtimeToHex(value: ArrayLike<number>): string | undefined {
  if (toHex === undefined) {
    toHex = null;
    toHex = findToHex();
  }
  return toHex?.(value);
}
