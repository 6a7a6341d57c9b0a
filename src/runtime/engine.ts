// Tells the engines apart, to choose the fastest way to a result. A wrong guess costs only time,
// except for that of `isChromium`. Asking for Node or Firefox may throw, because some sandboxes
// lack `globalThis`, or throw when `navigator` or `Buffer` is read.

interface Runtime {
  navigator?: { userAgent?: string };
  Buffer?: { prototype: BufferMethods };
}

interface BufferMethods {
  /** The native code behind `toString("hex")`. */
  hexSlice(this: unknown, start: number, end: number): string;
  write(this: unknown, text: string): number;
}

/** Postman's scripts have no `globalThis`, and some other sandboxes set it to `undefined`. */
export function hasGlobalThis(): boolean {
  return typeof globalThis !== "undefined";
}

function userAgent(): string | undefined {
  return (globalThis as Runtime).navigator?.userAgent;
}

/** It is read from `globalThis`, because the bare name would make some bundlers add a polyfill. */
export function bufferMethods(): BufferMethods | undefined {
  return (globalThis as Runtime).Buffer?.prototype;
}

/** Node 20 has no user agent, so it is recognized by `hexSlice`, which polyfills of Buffer lack. */
export function isNode(): boolean {
  return userAgent()?.startsWith("Node.js/") ?? bufferMethods()?.hexSlice !== undefined;
}

export function isFirefox(): boolean {
  return userAgent()?.includes("Firefox/") ?? false;
}

/**
 * Is true in a page of Chromium, and wherever else a global named `chrome` exists. The random pool
 * then notices a replaced `crypto` object only when it runs out. This avoids the user agent, to keep
 * that code out of `guidV4`'s bundle.
 */
export function isChromium(): boolean {
  return hasGlobalThis() && "chrome" in globalThis;
}

let hasBun: boolean | undefined;

/**
 * Every `toString()` asks this, so the answer is kept. It avoids the user agent, because Node takes
 * as long to load `navigator` as to run a hundred first calls.
 */
export function isBun(): boolean {
  if (hasBun === undefined) hasBun = hasGlobalThis() && "Bun" in globalThis;
  return hasBun;
}

/** This is measured and never guessed, because a wrong answer would give wrong bytes. */
export function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}
