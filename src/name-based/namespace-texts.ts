import type { GuidText } from "../formats/layouts.js";

// These namespaces are defined in RFC 9562, section 6.6.

/** The namespace for domain names. */
export const DNS_TEXT: GuidText = "6ba7b810-9dad-11d1-80b4-00c04fd430c8";
/** The namespace for URLs. */
export const URL_TEXT: GuidText = "6ba7b811-9dad-11d1-80b4-00c04fd430c8";
/** The namespace for ISO object identifiers. */
export const OID_TEXT: GuidText = "6ba7b812-9dad-11d1-80b4-00c04fd430c8";
/** The namespace for X.500 distinguished names. */
export const X500_TEXT: GuidText = "6ba7b814-9dad-11d1-80b4-00c04fd430c8";
