// The seeded questions that both .NET and guidkit answer. A question is [kind, ...arguments].
import { seededRandom } from "../support/random.js";
import { hexOf } from "../support/reference.js";
import { anyText, randomHex } from "../support/texts.js";

const NAME_PIECES = [
  "a",
  "Z",
  "0",
  " ",
  "\0",
  "\x7f",
  "\x80",
  "é",
  "\u07ff",
  "\u0800",
  "€",
  "\uffff",
  "😀",
  "\ud83d",
  "\ude00",
];
const LAST_DOTNET_MILLISECOND = 253_402_300_799_999;

/** A text for each documented difference, so that even a small sample has them all. */
export const DIFFERENT_TEXTS = [
  "\ufeffca761232-ed42-11ce-bacd-00aa0057b223",
  "+a761232-0x42-11ce-bacd-00aa0057b223",
  "{0x1,0x10002,0x3,{0x0,0x1,0x2,0x3,0x4,0x5,0x6,0x7}}",
  "ca761232ed4211cebacd00aa0057b223".padEnd(4097),
];

function field(random, bits) {
  const [min, max] = [-(2 ** (bits - 1)), 2 ** bits - 1];
  return random.oneIn(4)
    ? random.pick([min, -1, 0, -min - 1, -min, max])
    : min + random.below(max - min + 1);
}

/** A value that differs from `hex` in a few digits at most, so that every rank gets to decide. */
function neighbour(hex, random) {
  return hex.replace(/./g, (digit) => (random.oneIn(16) ? random.below(16).toString(16) : digit));
}

function randomName(random) {
  const length = random.below(random.oneIn(100) ? 9000 : random.pick([12, 12, 200]));
  // Only a text without lone surrogates may go to the runtime's encoder.
  const pieces = random.pick([["a", "b", "."], ["a", "é", "я", "語", "😀"], NAME_PIECES]);
  return Array.from({ length }, () => random.pick(pieces)).join("");
}

const MAKERS = {
  text: (random) => [anyText(random)],
  value: (random) => [randomHex(random)],
  fields: (random) => [
    field(random, 32),
    field(random, 16),
    field(random, 16),
    hexOf(random.bytes(8)),
  ],
  order(random) {
    const hex = randomHex(random);
    return [hex, neighbour(hex, random)];
  },
  name: (random) => [random.oneIn(4) ? "0".repeat(32) : randomHex(random), randomName(random)],
  v7: (random) => [
    random.oneIn(4)
      ? random.pick([0, LAST_DOTNET_MILLISECOND])
      : random.below(LAST_DOTNET_MILLISECOND),
  ],
};

/** `counts` says how many questions of each kind. */
export function makeQuestions(seed, counts) {
  const random = seededRandom(seed);
  return Object.entries(counts).flatMap(([kind, count]) =>
    Array.from({ length: count }, () => [kind, ...MAKERS[kind](random)]),
  );
}

/** The question as the oracle reads it. */
export function lineOf([kind, ...rest]) {
  if (kind === "text" || kind === "name")
    rest.push(Buffer.from(rest.pop(), "utf16le").toString("hex"));
  return [kind, ...rest].join(" ");
}
