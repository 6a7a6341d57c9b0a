// What the host offers is only ever a faster way to the result of the pure code. It is looked for
// on first use, so that importing touches no host object. It may be a polyfill, so it must pass a
// trial with the hard cases, and gives way whenever it throws.

interface Host {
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
  return userAgent.test(attempt(() => (globalThis as Host).navigator?.userAgent) ?? "");
}
