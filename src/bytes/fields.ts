import { wrongType } from "../errors/checks.js";
import { adviceForGuid } from "../errors/describe.js";

// A GUID is stored as five fields. Four would be smaller in Node, but Chromium allocates extra
// memory for an integer of more than 31 bits. Most code works on a GUID as four signed 32-bit
// words. The words `a`, `b`, `c` and `d` hold eight hex digits each, in the order of the text.

// A type alias, not an interface: TypeScript can inline an alias when it writes a user's .d.ts
// file.
/**
 * The fields of a `Guid`, which are also what `structuredClone` copies. You can store such a clone,
 * because every later release will read it. Each field holds some of the 32 hex digits, and is
 * named after the position of its first digit.
 */
export type Fields = {
  hex0: number;
  hex7: number;
  hex14: number;
  hex20: number;
  hex26: number;
};

/**
 * Builds a result from four words. Parsers and generators take such a function as `make`, so the
 * same code can return a `Guid` or a string.
 */
export type FromWords<T> = (a: number, b: number, c: number, d: number) => T;

export function wordA(fields: Fields): number {
  return (fields.hex0 << 4) | (fields.hex7 >>> 24);
}

export function wordB(fields: Fields): number {
  return (fields.hex7 << 8) | (fields.hex14 >>> 16);
}

export function wordC(fields: Fields): number {
  return (fields.hex14 << 16) | (fields.hex20 >>> 8);
}

export function wordD(fields: Fields): number {
  return (fields.hex20 << 24) | fields.hex26;
}

/** Returns a negative number, zero or a positive number, as a comparison of the texts would. */
export function compareFields(left: Fields, right: Fields): number {
  return (
    left.hex0 - right.hex0 ||
    left.hex7 - right.hex7 ||
    left.hex14 - right.hex14 ||
    left.hex20 - right.hex20 ||
    left.hex26 - right.hex26
  );
}

const FIELD_BITS: Record<string, number> = { hex0: 28, hex7: 28, hex14: 24, hex20: 24, hex26: 24 };

function fits(value: unknown, bits: number): value is number {
  return typeof value === "number" && (value & ((1 << bits) - 1)) === value;
}

/** Reads a `Guid` or its `structuredClone`. Returns `undefined` if a field is missing or invalid. */
export function readClone<T>(value: unknown, make: FromWords<T>): T | undefined {
  const { hex0, hex7, hex14, hex20, hex26 }: Partial<Fields> = value ?? {};
  // The sizes are written out, because a loop over `FIELD_BITS` would be slow.
  const isWhole =
    fits(hex0, 28) && fits(hex7, 28) && fits(hex14, 24) && fits(hex20, 24) && fits(hex26, 24);
  if (!isWhole) return undefined;
  const fields = { hex0, hex7, hex14, hex20, hex26 };
  return make(wordA(fields), wordB(fields), wordC(fields), wordD(fields));
}

/** Builds the error for a value that `readClone` rejected. */
export function invalidClone(value: unknown): TypeError {
  const clone: Record<string, unknown> = Object(value);
  const names = Object.keys(FIELD_BITS);
  const isClone = names.some((name) => clone[name] !== undefined);
  const name = isClone && names.find((name) => !fits(clone[name], FIELD_BITS[name]));
  if (!name)
    return wrongType("value", "a string, a Guid or its clone", value, adviceForGuid(value));
  const expected = `an integer of ${FIELD_BITS[name]} bits`;
  return wrongType(name, expected, clone[name], "; this clone of a Guid is damaged");
}
