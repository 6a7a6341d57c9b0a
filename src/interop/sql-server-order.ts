import { reverseBytes } from "../codec/byte-order.js";
import { words } from "../codec/words.js";
import { type Guid, type GuidLike, loadGuid, toGuid } from "../guid.js";

// SQL Server ranks the bytes of the text in the order 10 to 15, 8, 9, and then 7 down to 0.
function rank(guid: Guid, part: number): number {
  loadGuid(guid);
  if (part === 0) return (words[2] & 0xffff) * 2 ** 32 + (words[3] >>> 0);
  if (part === 1) return (words[2] >>> 16) * 2 ** 32 + (reverseBytes(words[1]) >>> 0);
  return reverseBytes(words[0]) >>> 0;
}

/**
 * -1, 0 or 1, as `ORDER BY` on a `uniqueidentifier` and .NET's `SqlGuid.CompareTo` have it.
 *
 * @example
 * compareSqlServer("ffffffff-0000-0000-0000-000000000000", "00000000-0000-0000-0000-000000000001");
 * // => -1
 */
export function compareSqlServer(a: GuidLike, b: GuidLike): -1 | 0 | 1 {
  const left = toGuid(a);
  const right = toGuid(b);
  for (let part = 0; part < 3; part++) {
    const difference = rank(left, part) - rank(right, part);
    if (difference !== 0) return difference < 0 ? -1 : 1;
  }
  return 0;
}
