import { cureForBytes, describe } from "./describe.js";

/** A `Uint8Array` over a plain `ArrayBuffer`, spelt so that TypeScript before 5.7 reads it too. */
export type Bytes = ReturnType<Uint8Array["slice"]>;

/** Throws a `RangeError` if the value has the `type` that is asked for, and else a `TypeError`. */
export function refuse(name: string, expected: string, value: unknown, type?: string): never {
  throw new (typeof value === type ? RangeError : TypeError)(
    `${name}: expected ${expected}, found ${describe(value)}`,
  );
}

/** `cure` is the tail of the message: how to mend the value. */
export function wrongType(name: string, expected: string, value: unknown, cure = ""): TypeError {
  return new TypeError(`${name}: expected ${expected}, found ${describe(value)}${cure}`);
}

export function checkString(value: unknown, name: string): asserts value is string {
  if (typeof value !== "string") refuse(name, "a string", value);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== "function") refuse(name, "a function", value);
}

export function checkInteger(value: number, name: string, min: number, max: number): number {
  return Number.isInteger(value) && value >= min && value <= max
    ? value
    : refuse(name, `an integer from ${min} to ${max}`, value, "number");
}

/** An integer that fits `bits` bits, signed or unsigned. */
export function checkField(value: number, name: string, bits: number): number {
  return checkInteger(value, name, -(2 ** bits) / 2, 2 ** bits - 1);
}

/** Lets `undefined` and objects by, so that `options?.key` can follow. */
export function checkOptions<T>(options: T): T {
  return options === undefined || (options && typeof options === "object")
    ? options
    : refuse("options", "an object", options);
}

/** What a collection starts with: an iterable object, or nothing. A string is a mistake. */
export function checkIterable<T>(items: Iterable<T> | null | undefined, name: string): Iterable<T> {
  if (items === undefined || items === null) return [];
  return typeof items === "object" && Symbol.iterator in items
    ? items
    : refuse(name, "an iterable object", items);
}

export function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Asks for the tag, because `instanceof` misses the arrays of another realm (jsdom, node:vm). */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

export function checkBytes(value: unknown, name: string): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(name, "a Uint8Array", value, cureForBytes(value));
}

export function checkStringOrBytes(value: unknown, name: string): void {
  if (typeof value !== "string" && !isBytes(value)) {
    throw wrongType(name, "a string or a Uint8Array", value, cureForBytes(value));
  }
}

/** The one bounds check: `bytes` has `count` bytes from `offset` on. */
export function checkRoom(bytes: Uint8Array, name: string, offset: number, count: number): void {
  checkBytes(bytes, name);
  if (checkInteger(offset, "offset", 0, bytes.length) + count > bytes.length) {
    refuse(name, `${offset + count} bytes`, bytes.length, "number");
  }
}

/** Exactly `count` bytes, from a `Uint8Array` or a plain array of byte values. */
export function exactBytes(value: unknown, name: string, count: number): Uint8Array {
  const bytes = value as Uint8Array;
  if (!Array.isArray(value)) checkBytes(value, name);
  if (bytes.length !== count) refuse(name, `${count} bytes`, bytes.length, "number");
  return Array.isArray(value)
    ? Uint8Array.from(value, (byte) => checkInteger(byte, name, 0, 255))
    : bytes;
}
