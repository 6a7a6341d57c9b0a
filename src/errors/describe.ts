import { isDetached } from "../helpers/byte-arrays.js";
import { quote } from "./format-error.js";

// These functions describe a rejected argument in an error message, and say how to convert it.

/** Returns a value's built-in type, such as "Date". Unlike `instanceof`, it works across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isBufferJson(value: { type?: unknown }): boolean {
  return value.type === "Buffer" && "data" in value;
}

/** Recognizes a `Guid` object without importing its class. A clone has the fields, but no methods. */
export function isGuidObject(value: unknown): boolean {
  return "hex0" in Object(value) && "toBytes" in Object(value);
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number" || value === null) return `${value}`;
  if (typeof value !== "object") return typeof value;
  if ("hex0" in value) return isGuidObject(value) ? "a Guid" : "a clone of a Guid";
  if (isBufferJson(value)) return "the JSON of a Buffer";
  const kind = kindOf(value);
  if (kind === "Uint8Array") {
    if (!ArrayBuffer.isView(value)) return "an imitation of a Uint8Array";
    if (isDetached(value as Uint8Array)) return "a view of memory that is detached or has shrunk";
  }
  if (kind !== "Object") return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
  const keys = Object.keys(value).join(", ");
  return keys ? `an object with the keys ${quote(keys)}` : "an object with no keys";
}

/** Returns the code that makes a `Uint8Array` from another container of bytes. */
function bytesExpression(value: object): string | undefined {
  const kind = kindOf(value);
  if (kind.endsWith("ArrayBuffer")) return "new Uint8Array(value)";
  if (kind === "DataView")
    return "new Uint8Array(value.buffer, value.byteOffset, value.byteLength)";
  return isBufferJson(value) ? "Uint8Array.from(value.data)" : undefined;
}

/** Returns the advice to append to a message, when `value` was passed instead of bytes. */
export function adviceForBytes(value: unknown): string {
  const bytes = bytesExpression(Object(value));
  return bytes ? `; pass ${bytes}` : "";
}

function adviceToConvert(value: unknown, forClone: string, forBytes: string): string {
  if (typeof value !== "object" || value === null) return "";
  if ("hex0" in value) return isGuidObject(value) ? "; pass value.toString()" : forClone;
  const bytes = kindOf(value) === "Uint8Array" ? "value" : bytesExpression(value);
  return bytes ? `${forBytes}(${bytes}, order)` : "";
}

/** Returns the advice to append to a message, when `value` was passed instead of a GUID. */
export function adviceForGuid(value: unknown): string {
  return adviceToConvert(value, "; use Guid.from(value)", "; use Guid.fromBytes");
}

/** Works like `adviceForGuid`, for the functions of `guidkit/text`, which accept only strings. */
export function adviceForGuidText(value: unknown): string {
  return adviceToConvert(value, "; pass Guid.from(value).toString()", "; pass fromBytes");
}
