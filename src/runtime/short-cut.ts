import { attempt } from "../helpers/attempt.js";

// A short cut is a function of the runtime that gives the same result as our own code, only faster.
// It is used only after a self-test, and our own code takes over whenever it throws. Where the
// input may be short, callers use try and catch for that, because `attempt` is measurably slower.

/**
 * `find` looks for a short cut and tests it. That happens once, on first use, so that importing
 * guidkit touches no global object. If `find` throws, there is no short cut.
 */
export class ShortCut<T> {
  /** This is `undefined` until the first use, and `null` if there is no short cut. */
  private found: T | null | undefined;

  constructor(private readonly find: () => T | undefined) {}

  get(): T | null {
    if (this.found === undefined) {
      // This is set first, so that a call from inside the self-test does not start another one.
      this.found = null;
      this.found = attempt(this.find) ?? null;
    }
    return this.found;
  }
}
