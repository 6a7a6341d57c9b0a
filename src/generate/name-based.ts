import { checkOptions, checkStringOrBytes, refuse } from "../checks.js";
import { type Guid, type GuidLike, loadGuid } from "../guid.js";
import type { Encoding } from "../text-encoding.js";
import { stamp } from "./stamp.js";

/** Text, or bytes that are hashed as they are. */
export type Name = string | Uint8Array;

/** `encoding` says how a string becomes bytes: `"utf-8"` unless given. */
export interface NameOptions {
  encoding?: Encoding | undefined;
}

/** Replaces `words` with the first 16 bytes of the hash of `words` and the name. */
export type HashStep = (name: Name, encoding: Encoding) => void;

/** Checks a name and its options, and returns the encoding. */
export function checkName(name: Name, options: NameOptions | undefined): Encoding {
  checkStringOrBytes(name, "name");
  const encoding = checkOptions(options)?.encoding;
  if (encoding === undefined) return "utf-8";
  return encoding === "utf-8" || encoding === "utf-16le"
    ? encoding
    : refuse("encoding", '"utf-8" or "utf-16le"', encoding, "string");
}

/** The algorithm of versions 3, 5 and 8, whatever the hash (RFC 9562, 5.5). */
export function deriveGuid(
  version: number,
  hashStep: HashStep,
  namespace: GuidLike,
  name: Name,
  options: NameOptions | undefined,
): Guid {
  const encoding = checkName(name, options);
  // The namespace is hashed in RFC order, not in the order of toBytes().
  loadGuid(namespace);
  hashStep(name, encoding);
  return stamp(version);
}
