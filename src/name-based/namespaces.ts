import { Guid } from "../guid.js";
import { DNS_TEXT, OID_TEXT, URL_TEXT, X500_TEXT } from "./namespace-texts.js";

function constant(text: string): Guid {
  return Object.freeze(Guid.parse(text));
}

/** The namespace for domain names. */
export const NAMESPACE_DNS: Guid = /* @__PURE__ */ constant(DNS_TEXT);
/** The namespace for URLs. */
export const NAMESPACE_URL: Guid = /* @__PURE__ */ constant(URL_TEXT);
/** The namespace for ISO object identifiers. */
export const NAMESPACE_OID: Guid = /* @__PURE__ */ constant(OID_TEXT);
/** The namespace for X.500 distinguished names. */
export const NAMESPACE_X500: Guid = /* @__PURE__ */ constant(X500_TEXT);
