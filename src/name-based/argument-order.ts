import type { Encoding } from "../encodings/text-to-bytes.js";
import { IF_SWAPPED, parseNamespace } from "../formats/diagnose.js";
import { Guid, type GuidLike, guidOf, toGuid } from "../guid.js";
import { checkName, type Name, type NameOptions, wrongName } from "./name.js";

// The `uuid` package takes the name first, so people swap the two. These checks suggest a swap only
// if the name is a GUID and the namespace is not, because a needless swap gives a wrong id.

export function toNamespace(value: GuidLike, name?: Name): Guid {
  return typeof value === "string"
    ? parseNamespace(value, name, guidOf)
    : toGuid(value, "namespace");
}

/** Works like `checkName`, for a name that follows a namespace. */
export function checkSecondName(
  namespace: GuidLike,
  name: Name,
  options: NameOptions | undefined,
): Encoding {
  // `typeof` comes first, because `instanceof Guid` is slow on a string.
  if (typeof name === "object" && name instanceof Guid && !Guid.tryFrom(namespace))
    throw wrongName(name, IF_SWAPPED);
  return checkName(name, options);
}
