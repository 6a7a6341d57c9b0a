import { checkOptions, refuse } from "../checks.js";
import { LetterCase } from "./digits.js";

/** One of .NET's five text formats. */
export type Format = "N" | "D" | "B" | "P" | "X" | "n" | "d" | "b" | "p" | "x";

/** `upper` writes the hex letters in upper case. */
export interface CaseOptions {
  upper?: boolean | undefined;
}

/** The text of a format, with "#" for each digit. */
export type Layout = string;

export const N: Layout = "################################";
export const D: Layout = "########-####-####-####-############";
export const B: Layout = "{########-####-####-####-############}";
export const P: Layout = "(########-####-####-####-############)";
export const X: Layout = "{0x########,0x####,0x####,{0x##,0x##,0x##,0x##,0x##,0x##,0x##,0x##}}";

export const LAYOUTS: Layout[] = [D, N, B, P, X];
const FORMATS = /* @__PURE__ */ Array.from("DNBPXdnbpx");

export function formatOf(layout: Layout): Format {
  return FORMATS[LAYOUTS.indexOf(layout)] as Format;
}

export function findLayout(format: unknown): Layout | undefined {
  // A loop, because V8 does not inline indexOf.
  for (let index = 0; index < FORMATS.length; index++) {
    if (format === FORMATS[index]) return LAYOUTS[index % LAYOUTS.length];
  }
  return undefined;
}

export function exactLayout(format: unknown): Layout {
  return findLayout(format) ?? refuse("format", "N, D, B, P or X", format, "string");
}

/** For writing, no format and the empty one mean D, as in .NET. */
export function outputLayout(format: unknown = ""): Layout {
  return format === "" ? D : exactLayout(format);
}

export function letterCaseOf(options: CaseOptions | undefined): LetterCase {
  const upper = checkOptions(options)?.upper;
  if (upper !== undefined && typeof upper !== "boolean") refuse("upper", "a boolean", upper);
  return upper ? LetterCase.Upper : LetterCase.Lower;
}
