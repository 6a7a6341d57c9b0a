import { B, D, formatOf, type Layout, N, P, X } from "./layouts.js";
import { readText } from "./scan.js";

/** The layout that the writer of a bad text most likely meant. */
export function guessLayout(text: string): Layout {
  if (/^\s*\(/.test(text)) return P;
  if (/^\s*{[^-]*[x,]/i.test(text)) return X;
  if (/^\s*{/.test(text)) return B;
  return /^\s*\w{9}[^-]*$/.test(text) ? N : D;
}

/** What a bad text may be instead, as the tail of a message. */
export function hintFor(text: string): string {
  const layout = readText(text);
  if (layout) return `; it is valid in format ${formatOf(layout)}`;
  if (/^\s*["'\u201c]/.test(text)) return "; it is quoted";
  if (/^\s*urn:/i.test(text)) return "; it is a URN";
  return /^\s*[\w+/-]{21}[AQgw](==)?\s*$/.test(text) ? "; it may be base64" : "";
}
