// What the cases run through, and the reports look up.

/** Common and odd sizes, and the sizes on both sides of each threshold in the codec. */
const HEX_SIZES = [
  8, 10, 11, 12, 16, 17, 24, 25, 32, 33, 48, 64, 65, 100, 101, 257, 1001, 4097, 8192, 131_072,
  1_048_576,
];
/** In these ranges each call has another size, so that no gain can depend on a repeated size. */
const MIXED_HEX_SIZES = [
  [16, 64],
  [65, 256],
  [257, 8192],
];

export const HEX_CASES = [
  ...HEX_SIZES.map((size) => ({ label: `${size} bytes`, least: size, most: size })),
  ...MIXED_HEX_SIZES.map(([least, most]) => ({ label: `${least} to ${most} bytes`, least, most })),
];

/** Ids and digests, which are what most programs convert. */
export const isShort = ({ most }) => most <= 64;

/** The row of an `Into` group that calls guidkit's plain function, and copies its result. */
export const AND_A_COPY = "guidkit, the plain function and a copy";

/** The name of the alternatives from cases/by-hand.js. */
export const BY_HAND = "hand-written";
