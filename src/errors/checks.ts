import { adviceForBytes, describe } from "./describe.js";

/**
 * A `Uint8Array` over a plain `ArrayBuffer`. Written this way, the type also works in TypeScript
 * before 5.7.
 */
export type Bytes = ReturnType<Uint8Array["slice"]>;

/** `cure` is the tail of the message: how to mend the value. */
export function wrongType(name: string, expected: string, value: unknown, advice = ""): TypeError {
  return new TypeError(`${name}: expected ${expected}, found ${describe(value)}${advice}`);
}

export function outOfRange(name: string, expected: string, value: string | number): RangeError {
  return new RangeError(`${name}: expected ${expected}, found ${describe(value)}`);
}

/** The error for a value that is none of the numbers allowed. */
export function wrongNumber(name: string, expected: string, value: unknown): Error {
  return typeof value === "number"
    ? outOfRange(name, expected, value)
    : wrongType(name, expected, value);
}

/** The error for a value that is none of the words allowed. */
export function wrongWord(name: string, expected: string, value: unknown): Error {
  return typeof value === "string"
    ? outOfRange(name, expected, value)
    : wrongType(name, expected, value);
}

export function checkString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") throw wrongType(name, "a string", value);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw wrongType(name, "a function", value);
}

/** An option that is off unless it is given. */
export function checkFlag(value: unknown, name: string): boolean {
  if (value === undefined) return false;
  if (typeof value !== "boolean") throw wrongType(name, "a boolean", value);
  return value;
}

export function checkInteger(value: number, name: string, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw wrongNumber(name, `an integer from ${min} to ${max}`, value);
}

/** An integer that fits `bits` bits, signed or unsigned. */
export function checkField(value: number, name: string, bits: number): number {
  return checkInteger(value, name, -(2 ** bits) / 2, 2 ** bits - 1);
}

/** Lets `undefined` and objects by, so that `options?.key` can follow. */
export function checkOptions<T>(options: T): T {
  if (options === undefined || (typeof options === "object" && options !== null)) return options;
  throw wrongType("options", "an object", options);
}

/** What a collection starts with: an iterable object, or nothing. A string is a mistake. */
export function checkIterable<T>(
  items: Iterable<T> | null | undefined,
  name: string,
  adviceFor?: (value: unknown) => string,
): Iterable<T> {
  if (items === undefined || items === null) return [];
  if (typeof items === "object" && Symbol.iterator in items) return items;
  throw wrongType(name, "an iterable object", items, adviceFor?.(items));
}

export function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

export function isBytes(value: unknown): value is Uint8Array {
  if (!ArrayBuffer.isView(value)) return false;
  // The tag is slow in some engines, but `instanceof` misses another realm's arrays (jsdom, node:vm).
  return value instanceof Uint8Array || (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function checkBytes(value: unknown, name: string): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(name, "a Uint8Array", value, adviceForBytes(value));
}

export function checkStringOrBytes(value: unknown, name: string): void {
  if (typeof value === "string" || isBytes(value)) return;
  throw wrongType(name, "a string or a Uint8Array", value, adviceForBytes(value));
}

/** The one bounds check: `bytes` has `count` bytes from `offset` on. */
export function checkBounds(bytes: Uint8Array, name: string, offset: number, count: number): void {
  checkBytes(bytes, name);
  const end = checkInteger(offset, "offset", 0, bytes.length) + count;
  if (end > bytes.length) throw outOfRange(name, `${end} bytes`, bytes.length);
}

/** Exactly `count` bytes, from a `Uint8Array` or a plain array of byte values. */
export function exactBytes(value: unknown, name: string, count: number): Uint8Array {
  if (!Array.isArray(value)) checkBytes(value, name);
  if (value.length !== count) throw outOfRange(name, `${count} bytes`, value.length);
  if (!Array.isArray(value)) return value;
  return Uint8Array.from(value, (byte) => checkInteger(byte, name, 0, 255));
}
