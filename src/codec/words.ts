/**
 * The GUID being worked on: its 32 digits as four words, in the order of the text. Readers fill it
 * and writers read it, so no path allocates to hand 128 bits on.
 *
 * It is shared, so the caller's code (a getter, a hash, a clock) must never run between the two:
 * read the arguments first.
 */
export const words: Int32Array = /* @__PURE__ */ new Int32Array(4);
