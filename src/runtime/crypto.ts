export interface Crypto {
  getRandomValues(bytes: Uint8Array): Uint8Array | undefined;
}

/** The result is not cached, because a polyfill or a mock may replace it at any time. */
export function runtimeCrypto(): Crypto | undefined {
  return (globalThis as { crypto?: Crypto }).crypto;
}
