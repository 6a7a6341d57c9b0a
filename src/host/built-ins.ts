// Every choice that depends on the host. Each is made on first use, so that importing touches no
// host object. What the host offers is only ever a faster way to the result of the pure code, and
// it is tried once before it is trusted, since it may be a polyfill.

interface Encoder {
  encodeInto?(text: string, target: Uint8Array): { read: number };
}
interface Decoder {
  decode(bytes: Uint8Array): string;
}
interface Host {
  TextEncoder?: new () => Encoder;
  TextDecoder?: new () => Decoder;
  navigator?: { userAgent?: string };
}
type ToHex = (bytes: ArrayLike<number>) => string | undefined;
type FromHex = (text: string) => Uint8Array<ArrayBuffer>;

// `undefined` is not yet looked for. `null` is not to be had, or on trial: a call that the trial
// itself causes must not start another.
let encoder: Encoder | null | undefined;
let decoder: Decoder | null | undefined;
let toHex: ToHex | null | undefined;
let fromHex: { run: FromHex; minLength: number } | null | undefined;
let isBun: boolean | undefined;

/** Below this length, a call of the encoder costs more than the loop that it saves. */
const MIN_ENCODER_LENGTH = 64;

function isEngine(userAgent: RegExp): boolean {
  return userAgent.test((globalThis as Host).navigator?.userAgent ?? "");
}

/** Whether the decoder makes even a short string faster than `String.fromCharCode` does. */
export function decodesShortText(): boolean {
  isBun ??= isEngine(/^Bun\//);
  return isBun;
}

function findDecoder(): Decoder | null {
  const { TextDecoder } = globalThis as Host;
  const found = TextDecoder && new TextDecoder();
  // Some polyfills ignore a view's bounds.
  return found?.decode(Uint8Array.of(1, 0x61, 1).subarray(1, 2)) === "a" ? found : null;
}

/** Lets the host read bytes as UTF-8. It gives nothing unless there is a character for each byte. */
export function hostDecode(bytes: Uint8Array): string | undefined {
  if (decoder === undefined) {
    decoder = null;
    decoder = findDecoder();
  }
  const text = decoder?.decode(bytes);
  return text?.length === bytes.length ? text : undefined;
}

function findEncoder(): Encoder | null {
  const { TextEncoder } = globalThis as Host;
  const found = TextEncoder && new TextEncoder();
  const bytes = new Uint8Array(3);
  found?.encodeInto?.("ab", bytes.subarray(1, 2));
  return found && bytes.join() === "0,97,0" ? found : null;
}

/** Lets the host copy a range of a text. False if it did not, or if the range is not all ASCII. */
export function hostCopyAscii(
  text: string,
  start: number,
  end: number,
  target: Uint8Array,
  at: number,
): boolean {
  const length = end - start;
  if (length < MIN_ENCODER_LENGTH) return false;
  if (encoder === undefined) {
    encoder = null;
    encoder = findEncoder();
  }
  // With room for one byte a character, only ASCII fits whole.
  const room = target.subarray(at, at + length);
  return encoder?.encodeInto?.(text.slice(start, end), room).read === length;
}

/** The result of a host function, or nothing if it throws. The pure code then finds the reason. */
function attempt<In, Out>(run: (input: In) => Out, input: In): Out | undefined {
  try {
    return run(input);
  } catch {
    return undefined;
  }
}

function findToHex(): ToHex | null {
  const standard = (Uint8Array.prototype as { toHex?(this: unknown): string }).toHex;
  if (!standard) return null;
  // Node's is slower than ours on long input.
  const maxSize = isEngine(/^Node\.js\//) ? 128 : Infinity;
  // Not through `attempt`: one more call shows in the time of 16 bytes.
  const run: ToHex = (bytes) => {
    try {
      return bytes.length <= maxSize ? standard.call(bytes) : undefined;
    } catch {
      return undefined;
    }
  };
  const isRight = run(Uint8Array.of(1, 0x0a, 0xff, 1).subarray(1, 3)) === "0aff";
  return isRight && run(Int8Array.of(1, 2)) === undefined ? run : null;
}

/** Lower-case hex, if the value is a `Uint8Array`, and the standard `toHex` is there and wins. */
export function hostToHex(value: ArrayLike<number>): string | undefined {
  if (toHex === undefined) {
    toHex = null;
    toHex = findToHex();
  }
  return toHex?.(value);
}

function findFromHex(): typeof fromHex {
  const run = (Uint8Array as { fromHex?: FromHex }).fromHex;
  if (!run || attempt(run, "0aFf")?.join() !== "10,255" || attempt(run, "000z")) return null;
  if (isEngine(/^Bun\/|Firefox\//)) return { run, minLength: 0 };
  // V8's costs as much as hundreds of digits before it starts, and Node's never catches up.
  return isEngine(/^Node\.js\//) ? null : { run, minLength: 256 };
}

/** The bytes of good hex, if the standard `fromHex` is there and wins at this length. */
export function hostFromHex(text: string): Uint8Array<ArrayBuffer> | undefined {
  if (fromHex === undefined) {
    fromHex = null;
    fromHex = findFromHex();
  }
  return fromHex && text.length >= fromHex.minLength ? attempt(fromHex.run, text) : undefined;
}
