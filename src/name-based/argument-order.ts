import type { Encoding } from "../encodings/text-to-bytes.js";
import { wrongType } from "../errors/checks.js";
import { NAMESPACE_FIRST, parseNamespace } from "../formats/diagnose.js";
import { Guid, type GuidLike, guidOf, toGuid } from "../guid.js";
import { checkName, type Name, type NameOptions } from "./name.js";

// The `uuid` package takes the name first, so people swap the two. These checks tell them so.

export function toNamespace(value: GuidLike): Guid {
  return typeof value === "string" ? parseNamespace(value, guidOf) : toGuid(value, "namespace");
}

/** Works like `checkName`, for a name that follows a namespace. */
export function checkSecondName(name: Name, options: NameOptions | undefined): Encoding {
  // `typeof` comes first, because `instanceof Guid` is slow on a string.
  if (typeof name === "object" && name instanceof Guid)
    throw wrongType("name", "a string or a Uint8Array", name, NAMESPACE_FIRST);
  return checkName(name, options);
}
