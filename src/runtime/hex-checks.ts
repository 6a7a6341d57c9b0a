// What the self-tests of the runtime's hex functions have in common.

/**
 * Whether a method is the engine's own. A polyfill of a hex method is far slower than our code.
 * core-js disguises the source of its functions, but unlike built-in methods they have a `prototype`.
 */
export function isBuiltIn(method: object | undefined): boolean {
  return `${method}`.includes("[native code]") && !("prototype" in (method as object));
}

/**
 * Returns a view of the bytes 1 to 255, and their hex. That length is enough to reach an engine's
 * vector code, and leaves a remainder for its plain loop.
 */
export function knownAnswer(): [Uint8Array, string] {
  const bytes = new Uint8Array(257).map((_, index) => index).subarray(1, 256);
  return [bytes, Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")];
}
