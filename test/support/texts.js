// Seeded GUID texts: valid ones in every spelling, and damaged ones.
import { FORMATS, formatHex, hexOf, WHITE_SPACE } from "./reference.js";

// Punctuation, the neighbours of the digits in ASCII, what is almost white space, look-alikes, and
// characters whose low byte is a digit or a dash.
const INTRUDERS = [
  ..."0123456789abcdefABCDEF/:@G`g-_{}[](),xX+#=\"' \0\x08\x0e\x1c\x1f\x7f\x84\x86\xad\xb0\xe1\xff",
  ..."\u0130\u012d\u0141\u017b\u017f\u0660\u180e\u200b\u2010\u2013\u2060\u212a\ufeff\uff10\ufffd",
  ...["\ud83d", "\ude00", "\ud83d\ude00", "0x", "0X", "+0x", ...WHITE_SPACE],
];

/** 32 digits, often with the bytes that show a sign or a carry going wrong. */
export function randomHex(random) {
  const bytes = random.bytes(16);
  return hexOf(random.oneIn(4) ? bytes.map(() => random.pick([0, 0, 1, 0x7f, 0x80, 0xff])) : bytes);
}

function spaces(random) {
  return Array.from({ length: random.below(3) }, () =>
    random.pick(random.oneIn(2) ? " " : WHITE_SPACE),
  ).join("");
}

function loosened(struct, random) {
  const resized = struct.replace(/0x0*(?=[\da-f])/g, (prefix) =>
    random.oneIn(3) ? `0x${"0".repeat(random.below(10))}` : prefix,
  );
  return resized.replace(/./g, (character) =>
    random.oneIn(20) ? character + spaces(random) : character,
  );
}

export function validText(random) {
  const format = random.pick(FORMATS);
  let text = formatHex(randomHex(random), format);
  if (format === "X" && random.oneIn(2)) text = loosened(text, random);
  if (random.oneIn(4)) text = text.toUpperCase();
  if (random.oneIn(4))
    text = text.replace(/[a-z]/g, (letter) => (random.oneIn(2) ? letter.toUpperCase() : letter));
  if (random.oneIn(4)) text = spaces(random) + text + spaces(random);
  if (random.oneIn(300)) text = text.padEnd(4094 + random.below(5), random.pick(" \u3000"));
  return random.oneIn(30) ? `\ufeff${text}` : text;
}

/** One typo: something replaced, put in, left out, doubled or cut off. */
export function damaged(text, random) {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const intruder = random.pick(INTRUDERS);
  const groupStart = random.pick(
    [...text.matchAll(/^|[-{(x]/g)].map((match) => match.index + match[0].length),
  );
  const prefix = random.pick(["+", "0x", "+0x", " ", "1"]);
  return random.pick([
    () => before + intruder + after.slice(intruder.length),
    () => before + intruder + after.slice(intruder.length),
    () => before + intruder + after,
    () => before + after.slice(1),
    () => before + after.slice(0, 1 + random.below(5)) + after,
    () => random.pick([before, after, intruder + text, text + intruder]),
    () =>
      text.slice(0, groupStart) +
      prefix +
      text.slice(groupStart + (random.oneIn(2) ? prefix.length : 0)),
  ])();
}

/** Leaves a third as they are, and gives the others one typo or two. */
export function maybeDamaged(text, random) {
  if (random.oneIn(3)) return text;
  return random.oneIn(4) ? damaged(damaged(text, random), random) : damaged(text, random);
}

export function anyText(random) {
  return maybeDamaged(validText(random), random);
}
