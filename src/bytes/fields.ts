import { wrongType } from "../errors/checks.js";
import { adviceForGuid } from "../errors/describe.js";

// A GUID is kept as five fields, and worked on as four int32 words: `a`, `b`, `c` and `d` are its
// 32 digits, eight each, in the order of the text.

// No interface, which a user's declarations could neither name nor spell out.
/**
 * The state of a `Guid`, and all that its `structuredClone` holds. People store clones, so these
 * names and meanings never change. Each is a run of the 32 digits, named for where it starts.
 * There are five because Chromium boxes an integer of more than 31 bits.
 */
export type Fields = {
  hex0: number;
  hex7: number;
  hex14: number;
  hex20: number;
  hex26: number;
};

/** Makes a value of four words. A reader takes one, so it need not know the `Guid` class. */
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

/** Negative, zero or positive, in the order of the text. */
export function compareFields(left: Fields, right: Fields): number {
  return (
    left.hex0 - right.hex0 ||
    left.hex7 - right.hex7 ||
    left.hex14 - right.hex14 ||
    left.hex20 - right.hex20 ||
    left.hex26 - right.hex26
  );
}

function checkedField(value: unknown, name: string, bits: number): number {
  if (typeof value === "number" && (value & ((1 << bits) - 1)) === value) return value;
  throw wrongType(name, `an integer of ${bits} bits`, value, "; this clone of a Guid is damaged");
}

/** Reads each field of a clone once, and refuses anything that is no whole clone. */
export function readClone<T>(value: unknown, make: FromWords<T>): T {
  const { hex0, hex7, hex14, hex20, hex26 }: Partial<Fields> = value ?? {};
  if ((hex0 ?? hex7 ?? hex14 ?? hex20 ?? hex26) === undefined) {
    throw wrongType("value", "a string, a Guid or its clone", value, adviceForGuid(value));
  }
  const fields = {
    hex0: checkedField(hex0, "hex0", 28),
    hex7: checkedField(hex7, "hex7", 28),
    hex14: checkedField(hex14, "hex14", 24),
    hex20: checkedField(hex20, "hex20", 24),
    hex26: checkedField(hex26, "hex26", 24),
  };
  return make(wordA(fields), wordB(fields), wordC(fields), wordD(fields));
}
