import { quote } from "./format-error.js";

// Says what a refused value is, and how to turn it into what was wanted.

/** The built-in kind of a value, such as "Date". Unlike `instanceof`, it holds across realms. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isBufferJson(value: object): boolean {
  return "type" in value && value.type === "Buffer" && "data" in value;
}

function describeObject(value: object): string {
  if ("hex0" in value) return "toBytes" in value ? "a Guid" : "a clone of a Guid";
  if (isBufferJson(value)) return "the JSON of a Buffer";
  const kind = kindOf(value);
  if (kind === "Uint8Array" && !ArrayBuffer.isView(value)) return "an imitation of a Uint8Array";
  if (kind !== "Object") return `${/^[AEIO]/.test(kind) ? "an" : "a"} ${kind}`;
  const keys = Object.keys(value).join(", ");
  return keys ? `an object with the keys ${quote(keys)}` : "an object with no keys";
}

export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number" || value === null) return `${value}`;
  return typeof value === "object" ? describeObject(value) : typeof value;
}

/** The expression that gives the bytes of a value that holds some, but is no `Uint8Array`. */
function bytesExpression(value: object): string | undefined {
  const kind = kindOf(value);
  if (kind === "ArrayBuffer" || kind === "SharedArrayBuffer") return "new Uint8Array(value)";
  if (kind === "DataView")
    return "new Uint8Array(value.buffer, value.byteOffset, value.byteLength)";
  return isBufferJson(value) ? "Uint8Array.from(value.data)" : undefined;
}

/** The tail of a message, for a value that is given where bytes are wanted. */
export function adviceForBytes(value: unknown): string {
  if (typeof value !== "object" || value === null) return "";
  const bytes = bytesExpression(value);
  return bytes ? `; pass ${bytes}` : "";
}

/** The tail of a message, for a value that is given where a GUID is wanted. */
export function adviceForGuid(value: unknown): string {
  if (typeof value !== "object" || value === null) return "";
  if ("hex0" in value)
    return "toBytes" in value ? "; pass value.toString()" : "; use Guid.from(value)";
  const bytes = kindOf(value) === "Uint8Array" ? "value" : bytesExpression(value);
  return bytes ? `; use Guid.fromBytes(${bytes}, order)` : "";
}
