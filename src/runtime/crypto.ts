export interface Crypto {
  getRandomValues(bytes: Uint8Array): Uint8Array | undefined;
}

/** Looks the object up each time, because a polyfill or a mock may replace it. */
export function runtimeCrypto(): Crypto | undefined {
  return (globalThis as { crypto?: Crypto }).crypto;
}
