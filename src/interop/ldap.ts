import { Guid, type GuidLike, toGuid } from "../guid.js";

/**
 * The value in `(objectGUID=…)`. Every byte is escaped, so it is always safe inside a filter.
 *
 * @example
 * toLdapFilter("00112233-4455-6677-8899-aabbccddeeff").slice(0, 12); // => "\\33\\22\\11\\00"
 */
export function toLdapFilter(guid: GuidLike): string {
  // Read back in RFC order, the Windows bytes print in the order that they are stored in.
  return Guid.fromBytes(toGuid(guid).toBytes(), "rfc").toString("N").replace(/../g, "\\$&");
}
