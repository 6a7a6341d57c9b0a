import { reorderA, reorderB } from "../bytes/byte-order.js";
import { wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { Char } from "../encodings/characters.js";
import { type GuidLike, toGuid } from "../guid.js";
import { LOWER_CODES } from "../hex/digits.js";

// biome-ignore format: a row for each byte
function escapeWord(word: number): string {
  const hex = LOWER_CODES;
  return String.fromCharCode(
    Char.Backslash, hex[word >> 28 & 15], hex[word >> 24 & 15],
    Char.Backslash, hex[word >> 20 & 15], hex[word >> 16 & 15],
    Char.Backslash, hex[word >> 12 & 15], hex[word >> 8 & 15],
    Char.Backslash, hex[word >> 4 & 15], hex[word >> 0 & 15],
  );
}

/**
 * Returns the text to put after `objectGUID=` in an LDAP filter. Every byte is escaped, so the
 * result is always safe inside a filter.
 *
 * @example
 * toLdapFilter("00112233-4455-6677-8899-aabbccddeeff").slice(0, 12); // => "\\33\\22\\11\\00"
 */
export function toLdapFilter(guid: GuidLike): string {
  const value = toGuid(guid);
  return (
    escapeWord(reorderA(wordA(value), "windows")) +
    escapeWord(reorderB(wordB(value), "windows")) +
    escapeWord(wordC(value)) +
    escapeWord(wordD(value))
  );
}
