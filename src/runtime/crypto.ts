import { hasGlobalThis } from "./engine.js";

export interface Crypto {
  getRandomValues(bytes: Uint8Array): Uint8Array | undefined;
}

declare const crypto: Crypto | undefined;

/** This is kept, because reading a global is slow in a context of `node:vm`, such as Jest's. */
let usesGlobalThis = false;

/** Looks the object up each time, because a polyfill or a mock may replace it. */
export function runtimeCrypto(): Crypto | undefined {
  usesGlobalThis ||= hasGlobalThis();
  if (usesGlobalThis) return (globalThis as { crypto?: Crypto }).crypto;
  // The bare name is the last resort, because it may refer to a script's own variable.
  return typeof crypto === "undefined" ? undefined : crypto;
}
