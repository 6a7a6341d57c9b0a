import { attempt } from "../helpers/attempt.js";

// A built-in function of the runtime is only ever a faster way to get the result of our own code.
// We look for it on first use, so that importing guidkit touches no global object. It may be a
// faulty polyfill, so it must pass a self-test first, and our own code takes over whenever it
// throws.

interface Runtime {
  navigator?: { userAgent?: string };
}

export function isEngine(userAgent: RegExp): boolean {
  return userAgent.test(attempt(() => (globalThis as Runtime).navigator?.userAgent) ?? "");
}

/** Node 20 has no `navigator`, so a runtime without a user agent counts as Node too. */
export function mayBeNode(): boolean {
  return isEngine(/^(?:Node\.js\/|$)/);
}

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

export const IS_LITTLE_ENDIAN: boolean = /* @__PURE__ */ isLittleEndian();

/** Whether this is a page in Chromium, where reading `globalThis.crypto` takes about 90 ns. */
export function readsGlobalsSlowly(): boolean {
  return "chrome" in globalThis;
}
