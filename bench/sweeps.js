// What the cases run through, and the reports look up.

/** Common and odd sizes, and the sizes on both sides of each threshold in the codec. */
const HEX_SIZES = [
  8, 10, 11, 12, 16, 17, 24, 25, 32, 33, 48, 64, 65, 100, 101, 256, 512, 513, 4097, 8192, 131_072,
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

/** The text that fills a name, after a few digits that make each name different. */
export const NAME_FILLINGS = {
  ASCII: "reports/2026/",
  German: "Größe der Straße ",
  Russian: "отчёт за год ",
  Japanese: "日本語の報告書",
};
export const OTHER_LANGUAGES = Object.keys(NAME_FILLINGS).slice(1);

export const nameLabel = (length, language = "ASCII", version = 5, encoding = "utf-8") =>
  `v${version}, ${encoding}, ${length} characters of ${language}`;

/** The runtime's encoder takes over between 10 and 100 characters, and for UTF-16 beyond 100. */
export const NAME_CASES = [
  ...[10, 100, 1000, 10_000].map((length) => [length]),
  ...OTHER_LANGUAGES.flatMap((language) => [100, 1000].map((length) => [length, language])),
  [10, "ASCII", 3],
  ...[100, 1000].map((length) => [length, "ASCII", 5, "utf-16le"]),
].map(([length, language = "ASCII", version = 5, encoding = "utf-8"]) => {
  const label = nameLabel(length, language, version, encoding);
  return { label, length, language, version, encoding };
});

/** The rows of a name's group that call `nameBased`. The second asks `node:crypto` for hex. */
export const INJECTED = "guidkit, injected";
export const INJECTED_BY_HEX = "guidkit, injected, by hex";

/** The row of an `Into` group that calls guidkit's plain function, and copies its result. */
export const AND_A_COPY = "guidkit, the plain function and a copy";

/** The name of the alternatives from cases/by-hand.js. */
export const BY_HAND = "hand-written";
