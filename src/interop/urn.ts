import { checkString } from "../errors/checks.js";
import { invalidText, Phrase } from "../errors/format-error.js";
import { findMisfit } from "../formats/grammar.js";
import { D } from "../formats/layouts.js";
import { Guid, type GuidLike, toGuid } from "../guid.js";

const PREFIX = "urn:uuid:";

/**
 * Returns the GUID as a URN (RFC 9562, section 4).
 *
 * @example
 * toUrn(Guid.EMPTY); // => "urn:uuid:00000000-0000-0000-0000-000000000000"
 */
export function toUrn(guid: GuidLike): string {
  return PREFIX + toGuid(guid).toString();
}

/** Parses `urn:uuid:` followed by format D, in upper or lower case. White space is not allowed. */
export function fromUrn(text: string): Guid {
  checkString(text, "text");
  const layout = PREFIX + D;
  const fault = findMisfit(text, 0, layout);
  if (fault) {
    const finding = fault.index < PREFIX.length ? `; a URN starts with "${PREFIX}"` : "";
    throw invalidText("URN", text, fault, { finding });
  }
  if (text.length > layout.length) {
    throw invalidText("URN", text, { index: layout.length, expected: Phrase.End }, { finding: "" });
  }
  return Guid.parse(text.slice(PREFIX.length));
}
