import { wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { type GuidLike, toGuid } from "../guid.js";

/**
 * Packs a GUID into a string of eight characters, which is faster to build and hash than its text.
 */
// biome-ignore format: a row for each word
export function keyOf(value: GuidLike): string {
  const guid = toGuid(value);
  const a = wordA(guid), b = wordB(guid), c = wordC(guid), d = wordD(guid);
  return String.fromCharCode(
    a >>> 16, a & 0xffff,
    b >>> 16, b & 0xffff,
    c >>> 16, c & 0xffff,
    d >>> 16, d & 0xffff,
  );
}

/** Whether a value is what `structuredClone` makes of a `GuidMap` or a `GuidSet`. */
export function isClonedCollection(value: unknown): boolean {
  return "byKey" in Object(value);
}
