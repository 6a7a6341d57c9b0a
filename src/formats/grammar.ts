import type { FromWords } from "../bytes/fields.js";
import { contentStart, skipSpace } from "../encodings/characters.js";
import { type Fault, Phrase } from "../errors/format-error.js";
import { digitAt } from "../hex/digits.js";
import { type Layout, X } from "./layouts.js";

// This file checks GUID text one character at a time. That is slow, but it can say exactly where a
// text becomes invalid.

export const enum Limit {
  Characters = 4096,
  /**
   * This much UTF-8 always holds more than the allowed characters, so the rest need not be decoded.
   */
  Bytes = 4 * (Characters + 1),
}

/**
 * Finds the first character from `start` on that does not fit a template, ignoring case. As in a
 * layout, "#" stands for a digit.
 */
export function findMisfit(text: string, start: number, template: string): Fault | undefined {
  for (let slot = 0; slot < template.length; slot++) {
    const index = start + slot;
    const wanted = template[slot];
    if (wanted === "#") {
      if (digitAt(text, index) < 0) return { index, expected: Phrase.HexDigit };
    } else if (text[index] !== wanted && text[index] !== wanted.toUpperCase()) {
      return { index, expected: `"${wanted}"` };
    }
  }
  return undefined;
}

function findLeftover(text: string, at: number): Fault | undefined {
  const index = skipSpace(text, at);
  return index < text.length ? { index, expected: Phrase.End } : undefined;
}

/**
 * Reads the eleven numbers of a text in format X. White space is allowed anywhere, and a number may
 * have any count of digits as long as its value fits its field.
 */
export function readGroups(text: string): number[] | Fault {
  const groups: number[] = [];
  let at = contentStart(text);
  for (let slot = 0; slot < X.length; ) {
    const wanted = X[slot];
    if (wanted !== "#") {
      const found = text[at] === "X" ? "x" : text[at];
      if (found !== wanted) return { index: at, expected: `"${wanted}"` };
      at = skipSpace(text, at + 1);
      slot++;
      continue;
    }
    if (digitAt(text, at) < 0) return { index: at, expected: Phrase.HexDigit };
    let bits = 0;
    for (; X[slot] === "#"; slot++) bits += 4;
    let value = 0;
    for (; digitAt(text, at) >= 0; at = skipSpace(text, at + 1)) {
      const isFull = value >>> (bits - 4) !== 0;
      if (isFull) return { index: at, expected: `${Phrase.End} of the ${bits}-bit group` };
      value = (value << 4) | digitAt(text, at);
    }
    groups.push(value);
  }
  return findLeftover(text, at) ?? groups;
}

/** Builds a GUID from the eleven numbers of a C struct. Each must already fit its field. */
export function joinGroups<T>(groups: readonly number[], make: FromWords<T>): T {
  const bytesFrom = (at: number): number =>
    (groups[at] << 24) | (groups[at + 1] << 16) | (groups[at + 2] << 8) | groups[at + 3];
  return make(groups[0] | 0, (groups[1] << 16) | groups[2], bytesFrom(3), bytesFrom(7));
}

/** Finds the first place where a text does not fit a layout. White space around it is allowed. */
export function findFault(text: string, layout: Layout): Fault | undefined {
  if (text.length > Limit.Characters) {
    const expected = `${Phrase.End} (the limit is ${Limit.Characters} characters)`;
    return { index: Limit.Characters, expected };
  }
  if (layout === X) {
    const groups = readGroups(text);
    return Array.isArray(groups) ? undefined : groups;
  }
  const start = contentStart(text);
  return findMisfit(text, start, layout) ?? findLeftover(text, start + layout.length);
}
