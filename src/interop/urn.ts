import { checkString } from "../checks.js";
import { codeAt, digitValue } from "../codec/digits.js";
import { D } from "../codec/layouts.js";
import { Phrase, refuseText } from "../errors.js";
import { Guid, type GuidLike, toGuid } from "../guid.js";

const PREFIX = "urn:uuid:";

/**
 * The GUID as a URN (RFC 9562, section 4).
 *
 * @example
 * toUrn(Guid.EMPTY); // => "urn:uuid:00000000-0000-0000-0000-000000000000"
 */
export function toUrn(guid: GuidLike): string {
  return PREFIX + toGuid(guid).toString();
}

/** Reads `urn:uuid:` in any case, then format D, and nothing else: not even white space. */
export function fromUrn(text: string): Guid {
  checkString(text, "text");
  const fail = (index: number, expected: string): never =>
    refuseText(
      "URN",
      text,
      index,
      expected,
      index < PREFIX.length ? `; a URN starts with "${PREFIX}"` : "",
      index,
    );
  const template = PREFIX + D;
  for (let index = 0; index < template.length; index++) {
    const wanted = template[index];
    if (wanted === "#") {
      if (digitValue(codeAt(text, index)) < 0) fail(index, Phrase.HexDigit);
    } else if (text[index] !== wanted && text[index] !== wanted.toUpperCase()) {
      fail(index, `"${wanted}"`);
    }
  }
  if (text.length > template.length) fail(template.length, Phrase.End);
  return Guid.parse(text.slice(PREFIX.length));
}
