import { isDetached } from "../helpers/byte-arrays.js";
import { adviceForBytes, describe } from "./describe.js";

/** `advice` is appended to the message, and says how to fix the value. */
export function wrongType(name: string, expected: string, value: unknown, advice = ""): TypeError {
  return new TypeError(`${name}: expected ${expected}, found ${describe(value)}${advice}`);
}

export function outOfRange(
  name: string,
  expected: string,
  value: string | number,
  advice = "",
): RangeError {
  return new RangeError(`${name}: expected ${expected}, found ${describe(value)}${advice}`);
}

/** The error for an argument that is not one of the allowed numbers. */
export function wrongNumber(name: string, expected: string, value: unknown): Error {
  return typeof value === "number"
    ? outOfRange(name, expected, value)
    : wrongType(name, expected, value);
}

/** The error for an argument that is not one of the allowed strings. */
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

/** Checks a boolean option whose default is false. */
export function checkFlag(value: unknown, name: string): boolean {
  if (value === undefined) return false;
  if (typeof value !== "boolean") throw wrongType(name, "a boolean", value);
  return value;
}

export function checkInteger(value: number, name: string, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw wrongNumber(name, `an integer from ${min} to ${max}`, value);
}

/** Checks that an integer fits in `bits` bits, either signed or unsigned. */
export function checkField(value: number, name: string, bits: number): number {
  return checkInteger(value, name, -(2 ** bits) / 2, 2 ** bits - 1);
}

/** Accepts `undefined` or an object, so that the caller can then read `options?.key`. */
export function checkOptions<T>(options: T): T {
  if (options === undefined || (typeof options === "object" && options !== null)) return options;
  throw wrongType("options", "an object", options);
}

/** Checks the argument of a collection's constructor. A string is iterable, but is rejected. */
export function checkIterable<T>(
  items: Iterable<T> | null | undefined,
  name: string,
  adviceFor: (value: unknown) => string,
): Iterable<T> {
  if (items === undefined || items === null) return [];
  if (typeof items === "object" && Symbol.iterator in items) return items;
  throw wrongType(name, "an iterable object", items, adviceFor(items));
}

export function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

export function isBytes(value: unknown): value is Uint8Array {
  // `instanceof` comes first, because reading the tag is slow in some engines. The tag is still
  // needed for arrays from another realm, such as jsdom or node:vm.
  return (
    ArrayBuffer.isView(value) &&
    (value instanceof Uint8Array || (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array") &&
    !isDetached(value as Uint8Array)
  );
}

// `checkBytes` and `checkBounds` accept the usual case in one expression, which an engine can inline
// into a hot caller. They leave every other case, valid or not, to a full check.

/** An array of this realm that has a first byte, and so cannot be detached. */
function isUsualBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && value instanceof Uint8Array && value[0] !== undefined;
}

function checkBytesInFull(value: unknown, name: string): void {
  if (!isBytes(value)) throw wrongType(name, "a Uint8Array", value, adviceForBytes(value));
}

export function checkBytes(value: unknown, name: string): asserts value is Uint8Array {
  if (!isUsualBytes(value)) checkBytesInFull(value, name);
}

export function checkStringOrBytes(value: unknown, name: string): void {
  if (typeof value === "string" || isBytes(value)) return;
  throw wrongType(name, "a string or a Uint8Array", value, adviceForBytes(value));
}

function checkBoundsInFull(bytes: Uint8Array, name: string, offset: number, count: number): void {
  checkBytesInFull(bytes, name);
  const end = checkInteger(offset, "offset", 0, bytes.length) + count;
  if (end > bytes.length) throw outOfRange(name, `${end} bytes`, bytes.length);
}

/** Checks that `bytes` has at least `count` bytes, starting at `offset`. */
export function checkBounds(bytes: Uint8Array, name: string, offset: number, count: number): void {
  const isUsual =
    isUsualBytes(bytes) &&
    Number.isInteger(offset) &&
    offset >= 0 &&
    offset + count <= bytes.length;
  if (!isUsual) checkBoundsInFull(bytes, name, offset, count);
}

/** Accepts exactly `count` bytes, as a `Uint8Array` or as a plain array of byte values. */
export function exactBytes(
  value: unknown,
  name: string,
  count: number,
  advice?: string,
): Uint8Array {
  if (!Array.isArray(value)) checkBytes(value, name);
  if (value.length !== count) throw outOfRange(name, `${count} bytes`, value.length, advice);
  if (!Array.isArray(value)) return value;
  return Uint8Array.from(value, (byte) => checkInteger(byte, name, 0, 255));
}
