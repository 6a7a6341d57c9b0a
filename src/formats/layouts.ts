import { wrongWord } from "../errors/checks.js";

/**
 * One of .NET's five text formats: N is 32 digits, D adds dashes, B is D in braces, P is D in
 * parentheses, and X is a C initializer. The case of the letter makes no difference.
 */
export type Format = "N" | "D" | "B" | "P" | "X" | "n" | "d" | "b" | "p" | "x";

/** A GUID in format D and lower case. `crypto.randomUUID()` returns the same type. */
export type GuidText = `${string}-${string}-${string}-${string}-${string}`;

/** The text of a format, with "#" for each digit. */
export type Layout = typeof N | typeof D | typeof B | typeof P | typeof X;

export const N = "################################";
export const D = "########-####-####-####-############";
export const B = "{########-####-####-####-############}";
export const P = "(########-####-####-####-############)";
export const X = "{0x########,0x####,0x####,{0x##,0x##,0x##,0x##,0x##,0x##,0x##,0x##}}";

/** The offset of each group of four digits from the first digit. B and P use the offsets of D. */
export const N_QUADS: readonly number[] = [0, 4, 8, 12, 16, 20, 24, 28];
export const D_QUADS: readonly number[] = [0, 4, 9, 14, 19, 24, 28, 32];

/** A new layout also needs its letters below, and its own code in the readers, writers and command. */
export const LAYOUTS: readonly Layout[] = [D, N, B, P, X];
const FORMATS: readonly Format[] = ["D", "N", "B", "P", "X", "d", "n", "b", "p", "x"];

export function formatOf(layout: Layout): Format {
  return FORMATS[LAYOUTS.indexOf(layout)];
}

export function findLayout(format: unknown): Layout | undefined {
  // A loop, because V8 does not inline indexOf.
  for (let index = 0; index < FORMATS.length; index++) {
    if (format === FORMATS[index]) return LAYOUTS[index % LAYOUTS.length];
  }
  return undefined;
}

export function exactLayout(format: unknown): Layout {
  const layout = findLayout(format);
  if (layout === undefined) throw wrongWord("format", "N, D, B, P or X", format);
  return layout;
}

/** For output, a missing or empty format means D, as it does in .NET. */
export function outputLayout(format: unknown): Layout {
  return format === undefined || format === "" ? D : exactLayout(format);
}

/** Builds a pattern for exactly this layout. Digits are written out, because V8 is slow at {8}. */
export function patternOf(layout: Layout, digit = "[0-9a-fA-F]"): RegExp {
  return new RegExp(`^${layout.replace(/[{}()]/g, "\\$&").replace(/#/g, digit)}$`);
}
