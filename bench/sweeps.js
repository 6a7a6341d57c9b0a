// What the cases run through, and the reports look up.

/** Usual and odd sizes, and those beside each cut-off of the codec. */
export const HEX_SIZES = [8, 10, 11, 16, 17, 32, 33, 48, 49, 64, 65, 1001, 4097, 8192];

export const FORMATS = ["N", "D", "B", "P", "X"];

/** The groups of guidkit/text against the value start so. */
export const TEXT_SWEEP = "text or value, ";
