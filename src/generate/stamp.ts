import { words } from "../codec/words.js";
import { type Guid, guidFromWords } from "../guid.js";

/** The GUID that `words` holds, with a version and the RFC variant (RFC 9562, 4.1 and 4.2). */
export function stamp(version: number): Guid {
  words[1] = (words[1] & ~0xf000) | (version << 12);
  words[2] = (words[2] & 0x3fffffff) | (1 << 31);
  return guidFromWords();
}
