import { reverseBytes } from "../bytes/byte-order.js";
import { wordA, wordB, wordC, wordD } from "../bytes/fields.js";
import { type GuidLike, toGuid } from "../guid.js";

function compareUnsigned(left: number, right: number): -1 | 0 | 1 {
  if (left === right) return 0;
  return left >>> 0 < right >>> 0 ? -1 : 1;
}

/**
 * Compares two GUIDs as SQL Server's `ORDER BY` does on a `uniqueidentifier` column, and returns
 * -1, 0 or 1. It matches .NET's `SqlGuid.CompareTo`.
 *
 * @example
 * compareSqlServer("ffffffff-0000-0000-0000-000000000000", "00000000-0000-0000-0000-000000000001");
 * // => -1
 */
export function compareSqlServer(a: GuidLike, b: GuidLike): -1 | 0 | 1 {
  const left = toGuid(a);
  const right = toGuid(b);
  // SQL Server ranks the bytes of the text in the order 10 to 15, 8, 9, and then 7 down to 0.
  return (
    compareUnsigned(wordC(left) & 0xffff, wordC(right) & 0xffff) ||
    compareUnsigned(wordD(left), wordD(right)) ||
    compareUnsigned(wordC(left) >>> 16, wordC(right) >>> 16) ||
    compareUnsigned(reverseBytes(wordB(left)), reverseBytes(wordB(right))) ||
    compareUnsigned(reverseBytes(wordA(left)), reverseBytes(wordA(right)))
  );
}
