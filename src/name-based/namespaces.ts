import { Guid } from "../guid.js";

function constant(text: string): Guid {
  return Object.freeze(Guid.parse(text));
}

// RFC 9562, section 6.6.

/** The namespace for domain names. */
export const NAMESPACE_DNS: Guid = /* @__PURE__ */ constant("6ba7b810-9dad-11d1-80b4-00c04fd430c8");
/** The namespace for URLs. */
export const NAMESPACE_URL: Guid = /* @__PURE__ */ constant("6ba7b811-9dad-11d1-80b4-00c04fd430c8");
/** The namespace for ISO object identifiers. */
export const NAMESPACE_OID: Guid = /* @__PURE__ */ constant("6ba7b812-9dad-11d1-80b4-00c04fd430c8");
/** The namespace for X.500 distinguished names. */
export const NAMESPACE_X500: Guid = /* @__PURE__ */ constant(
  "6ba7b814-9dad-11d1-80b4-00c04fd430c8",
);
