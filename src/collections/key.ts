import { words } from "../codec/words.js";
import { type GuidLike, loadGuid } from "../guid.js";

/** The 128 bits as eight UTF-16 units: quicker to make and to hash than the text. */
export function keyOf(guid: GuidLike): string {
  loadGuid(guid);
  const a = words[0];
  const b = words[1];
  const c = words[2];
  const d = words[3];
  return String.fromCharCode(
    a >>> 16,
    a & 0xffff,
    b >>> 16,
    b & 0xffff,
    c >>> 16,
    c & 0xffff,
    d >>> 16,
    d & 0xffff,
  );
}
