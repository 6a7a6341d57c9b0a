import { wrongType } from "../errors/checks.js";
import { cureForGuid } from "../errors/describe.js";
import { type Fault, type GuidFormatError, invalidText } from "../errors/format-error.js";
import { utf8Size } from "../host/text-encoding.js";
import { findFault, Limit } from "./grammar.js";
import { B, D, formatOf, type Layout, N, P, X } from "./layouts.js";

// The second pass, for a text that the readers have refused.

/** The layout that the writer of a text most likely meant. */
function guessLayout(text: string): Layout {
  if (/^\s*\(/.test(text)) return P;
  if (/^\s*{[^-]*[x,]/i.test(text)) return X;
  if (/^\s*{/.test(text)) return B;
  return /^\s*\w{9}[^-]*$/.test(text) ? N : D;
}

/** Where a refused text goes wrong. The grammar refuses what the readers do, so there is a place. */
export function faultOf(text: string, wanted: Layout = guessLayout(text)): Fault {
  return findFault(text, wanted) as Fault;
}

/** Three numbers in a row, and something that C has and format X has not. */
function looksLikeC(text: string): boolean {
  const hasNumbers = /0x\w+\s*,\s*0\w*\s*,\s*0/i.test(text);
  return hasNumbers && /[(=;\\]|[ul]\s*[,}]|,\s*(}|$)|[{,]\s*0\s*[,}]|^\s*{?\s*0[^{]*$/i.test(text);
}

/** The other notation that a bad text may be in, as the tail of a message. */
export function notationHint(text: string): string {
  if (/^\s*urn:/i.test(text)) return "; it is a URN";
  if (/^\s*0x[\da-f]{32}\s*$/i.test(text)) {
    return "; it is a dump of bytes: use Guid.fromBytes(decodeHex(text.slice(2)), order)";
  }
  if (looksLikeC(text)) return "; it may be a C initializer: use findGuids";
  return /^\s*[\w+/-]{21}[AQgw](==)?\s*$/.test(text) ? "; it may be base64" : "";
}

function hintFor(text: string): string {
  const layout = [N, D, B, P, X].find((candidate) => !findFault(text, candidate));
  if (layout) return `; it is valid in format ${formatOf(layout)}`;
  // Of a huge text only the start is looked at, so that it is refused at once.
  const start = text.slice(0, Limit.Characters);
  return /^\s*["'\u201c]/.test(start) ? "; it is quoted" : notationHint(start);
}

export function invalidGuid(text: unknown, wanted?: Layout): GuidFormatError | TypeError {
  if (typeof text !== "string") return wrongType("text", "a string", text, cureForGuid(text));
  return invalidText("GUID", text, faultOf(text, wanted), hintFor(text));
}

/** As `invalidGuid`, for a text that came as UTF-8: the position counts bytes. */
export function invalidUtf8Guid(text: string): GuidFormatError {
  const fault = faultOf(text);
  return invalidText("GUID", text, fault, hintFor(text), utf8Size(text.slice(0, fault.index)));
}
