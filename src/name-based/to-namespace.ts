import { parseNamespace } from "../formats/diagnose.js";
import { type Guid, type GuidLike, guidOf, toGuid } from "../guid.js";
import type { Name } from "./name.js";

/** Works like `toGuid`, for a namespace. `name` is used only to choose the error's advice. */
export function toNamespace(value: GuidLike, name?: Name): Guid {
  return typeof value === "string"
    ? parseNamespace(value, name, guidOf)
    : toGuid(value, "namespace");
}
