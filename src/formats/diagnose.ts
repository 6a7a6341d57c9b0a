import type { FromWords } from "../bytes/fields.js";
import { byteOffsetOfFault } from "../encodings/bytes-to-text.js";
import { wrongType } from "../errors/checks.js";
import { adviceForGuid } from "../errors/describe.js";
import {
  type Fault,
  type GuidFormatError,
  type Hint,
  invalidText,
} from "../errors/format-error.js";
import { findFault, Limit } from "./grammar.js";
import { B, D, formatOf, LAYOUTS, type Layout, N, P, X } from "./layouts.js";
import { isBase64, isDump } from "./other-notations.js";
import { isReadable, readText } from "./read.js";

// The fast parsers only accept or reject a text. This file examines a rejected text a second time,
// to explain what is wrong with it.

/** One wrong character leaves at least one of the three inner groups of format B intact. */
const INNER_GROUP = /^[^}]*-[\da-f]{4}-/i;

/** The layout that the writer of a text most likely meant. */
function guessLayout(text: string): Layout {
  if (/^\s*\(/.test(text)) return P;
  if (/^\s*{[^-]*[x,]/i.test(text) && !INNER_GROUP.test(text)) return X;
  if (/^\s*{/.test(text)) return B;
  return /^\s*\w{9}[^-]*$/.test(text) ? N : D;
}

/**
 * Finds the fault in a rejected text. There is always one, since the grammar and the parsers agree.
 */
export function faultOf(text: string, wanted: Layout = guessLayout(text)): Fault {
  return findFault(text, wanted) as Fault;
}

const THREE_NUMBERS = /0x\w+\s*,\s*0\w*\s*,\s*0/i;

const C_PUNCTUATION = /[(=;\\]/;
const INTEGER_SUFFIX = /[ul]\s*[,}]/i;
const TRAILING_COMMA = /,\s*(}|$)/;
const BARE_ZERO = /[{,]\s*0\s*[,}]/;
const FLAT_LIST = /^\s*{?\s*0[^{]*$/;
const NOT_IN_FORMAT_X = [C_PUNCTUATION, INTEGER_SUFFIX, TRAILING_COMMA, BARE_ZERO, FLAT_LIST];

function looksLikeC(text: string): boolean {
  return THREE_NUMBERS.test(text) && NOT_IN_FORMAT_X.some((sign) => sign.test(text));
}

const URN = /^\s*urn:/i;
export const OPENING_QUOTE = /^\s*["'\u201c]/;

/**
 * Recognizes invalid text that may be a GUID in another notation, such as base64. The advice names
 * the main module, because `guidkit/text` gives it too, and does not export these functions.
 */
export function notationHint(text: string): Hint | undefined {
  if (URN.test(text)) return { finding: "; it is a URN", mistake: "urn" };
  if (isDump(text)) {
    // The advised code has no fixed end, so that it refuses a longer dump and does not cut it.
    const range = text.includes("'") ? "2, -1" : text.trim().search(/[\da-f]{32}/i);
    const advice = `: use Guid.fromBytes(decodeHex(text.trim().slice(${range})), order), with both from "guidkit"`;
    return { finding: "; it is a hex dump", mistake: "dump", advice };
  }
  if (looksLikeC(text)) {
    const advice = ': use findGuids from "guidkit"';
    return { finding: "; it may be a C initializer", mistake: "struct", advice };
  }
  if (!isBase64(text)) return undefined;
  const advice = ': use fromBase64 or fromBase64Url from "guidkit"';
  return { finding: "; it may be base64", mistake: "base64", advice };
}

function hintFor(text: string): Hint {
  const layout = LAYOUTS.find((candidate) => !findFault(text, candidate));
  if (layout) return { finding: `; it is valid in format ${formatOf(layout)}` };
  // Only the start is examined, so that a huge text is rejected quickly.
  const start = text.slice(0, Limit.Characters);
  if (OPENING_QUOTE.test(start)) return { finding: "; it is quoted" };
  return notationHint(start) ?? { finding: "" };
}

function invalidGuid(text: unknown, wanted?: Layout): GuidFormatError | TypeError {
  if (typeof text !== "string") return wrongType("text", "a string", text, adviceForGuid(text));
  return invalidText("GUID", text, faultOf(text, wanted), hintFor(text));
}

/** Works like `readText`, but throws an error that explains why a text was rejected. */
export function parseText<T>(text: string, make: FromWords<T>, wanted?: Layout): T {
  const value = readText(text, make, wanted);
  if (value === undefined) throw invalidGuid(text, wanted);
  return value;
}

/** The `uuid` package takes the name first. But a typo in the namespace looks like a swap too. */
const IF_SWAPPED =
  "; if you passed the name first, swap the arguments, because the namespace comes first";

/** Works like `parseText`, for a namespace. `name` is used only to choose the error's advice. */
export function parseNamespace<T>(text: string, name: unknown, make: FromWords<T>): T {
  const value = readText(text, make);
  if (value !== undefined) return value;
  const { finding, advice = "" } = hintFor(text);
  throw invalidText("namespace", text, faultOf(text), {
    finding,
    advice: isReadable(name) ? advice + IF_SWAPPED : advice,
  });
}

/** Builds the error for a text that was passed as UTF-8, so its position is counted in bytes. */
export function invalidUtf8Guid(text: string): GuidFormatError {
  const fault = faultOf(text);
  return invalidText(
    "GUID",
    text,
    fault,
    hintFor(text),
    byteOffsetOfFault(text.slice(0, fault.index)),
  );
}
