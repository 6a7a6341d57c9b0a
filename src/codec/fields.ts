import { wrongType } from "../checks.js";
import { cureForGuid } from "../describe.js";
import { words } from "./words.js";

/**
 * The state of a `Guid`, and all that its `structuredClone` holds. People store clones, so these
 * names and meanings never change. Each is a run of the 32 digits, named for where it starts.
 * There are five because Chromium boxes an integer of more than 31 bits.
 */
export interface Fields {
  hex0: number;
  hex7: number;
  hex14: number;
  hex20: number;
  hex26: number;
}

function checkedField(value: unknown, name: string, bits: number): number {
  if (typeof value === "number" && (value & (2 ** bits - 1)) === value) return value;
  const expected = `an integer of ${bits} bits`;
  throw wrongType(name, expected, value, "; this clone of a Guid is damaged");
}

/** Reads each field of a clone once, and refuses anything that is no whole clone. */
export function checkedFields(value: unknown): Fields {
  const { hex0, hex7, hex14, hex20, hex26 } = (value ?? {}) as Partial<Fields>;
  if ((hex0 ?? hex7 ?? hex14 ?? hex20 ?? hex26) === undefined) {
    throw wrongType("value", "a string, a Guid or its clone", value, cureForGuid(value));
  }
  return {
    hex0: checkedField(hex0, "hex0", 28),
    hex7: checkedField(hex7, "hex7", 28),
    hex14: checkedField(hex14, "hex14", 24),
    hex20: checkedField(hex20, "hex20", 24),
    hex26: checkedField(hex26, "hex26", 24),
  };
}

export function packFields(target: Fields): void {
  target.hex0 = words[0] >>> 4;
  target.hex7 = ((words[0] << 28) >>> 4) | (words[1] >>> 8);
  target.hex14 = ((words[1] << 24) >>> 8) | (words[2] >>> 16);
  target.hex20 = ((words[2] << 16) >>> 8) | (words[3] >>> 24);
  target.hex26 = (words[3] << 8) >>> 8;
}

export function unpackFields({ hex0, hex7, hex14, hex20, hex26 }: Fields): void {
  words[0] = (hex0 << 4) | (hex7 >>> 24);
  words[1] = (hex7 << 8) | (hex14 >>> 16);
  words[2] = (hex14 << 16) | (hex20 >>> 8);
  words[3] = (hex20 << 24) | hex26;
}

/** Negative, zero or positive, in the order of the text. */
export function compareFields(a: Fields, b: Fields): number {
  return (
    a.hex0 - b.hex0 ||
    a.hex7 - b.hex7 ||
    a.hex14 - b.hex14 ||
    a.hex20 - b.hex20 ||
    a.hex26 - b.hex26
  );
}
