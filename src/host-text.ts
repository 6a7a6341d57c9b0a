// Strings to and from ASCII in bulk, through the host's TextEncoder and TextDecoder where it has
// them. They are looked up on first use, so that importing touches no host object.

interface Encoder {
  encodeInto?(text: string, target: Uint8Array): { read: number };
}
interface Decoder {
  decode(bytes: Uint8Array): string;
}
interface Host {
  TextEncoder?: new () => Encoder;
  TextDecoder?: new () => Decoder;
}

// Below this length, a call into the host costs more than the loop that it saves.
const MIN_HOST_LENGTH = 64;

/** What `narrowText` writes for a character beyond a byte. */
export const NOT_ASCII = 0xff;

const found: { encoder?: Encoder; decoder?: Decoder } = {};

/** A short run of code units as a string. Unlike a spread, `apply` needs no iterator. */
export function unitText(units: Uint8Array | number[]): string {
  return String.fromCharCode.apply(null, units as number[]);
}

/** Lets the host copy a text. False if it did not, or if the text is not all ASCII. */
export function copyAscii(text: string, target: Uint8Array, at: number): boolean {
  if (text.length < MIN_HOST_LENGTH) return false;
  const host = globalThis as Host;
  found.encoder ??= host.TextEncoder && new host.TextEncoder();
  // With room for one byte a character, only ASCII fits whole.
  const room = target.subarray(at, at + text.length);
  return found.encoder?.encodeInto?.(text, room).read === text.length;
}

/** Writes a byte for each code unit: ASCII is itself, and anything else is above 0x7f. */
export function narrowText(text: string, target: Uint8Array, at: number): void {
  if (copyAscii(text, target, at)) return;
  for (let index = 0; index < text.length; index++) {
    target[at + index] = Math.min(text.charCodeAt(index), NOT_ASCII);
  }
}

/** Some thousands of ASCII bytes at most, as a string. */
export function asciiText(bytes: Uint8Array): string {
  if (bytes.length < MIN_HOST_LENGTH) return unitText(bytes);
  const host = globalThis as Host;
  found.decoder ??= host.TextDecoder && new host.TextDecoder();
  const text = found.decoder?.decode(bytes);
  // Some polyfills ignore a view's bounds, and decode its whole buffer.
  return text?.length === bytes.length ? text : unitText(bytes);
}
