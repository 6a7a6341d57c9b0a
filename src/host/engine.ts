// What the host offers is only ever a faster way to the result of the pure code. It is looked for
// on first use, so that importing touches no host object. It may be a polyfill, so it must pass a
// trial with the hard cases, and gives way whenever it throws.

interface Runtime {
  navigator?: { userAgent?: string };
}

/** The result of work that uses the host, or nothing if it throws. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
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

/** Whether this is a page in Chromium, where a getter of the global object takes about 90 ns. */
export function readsGlobalsSlowly(): boolean {
  return "chrome" in globalThis;
}
