// A slow, plain finder that shares no code with src/. It works on a whole string.

const WIDTHS = [8, 4, 4, 2, 2, 2, 2, 2, 2, 2, 2];
const SUFFIXES = ["", "u", "l", "ul", "lu", "ll", "ull", "llu"];
const TEMPLATE = "########-####-####-####-############";
const isHex = (character = "") => /^[0-9a-fA-F]$/.test(character);

/** The words and the single characters from `start` on, without white space and continuations. */
function tokensFrom(text, start) {
  const source = text.slice(start, start + 5000).replace(/\\(?=[ \t]*[\r\n])/g, " ");
  const tokens = [];
  for (const { 0: token, index } of source.matchAll(/\w+|[^ \t\r\n\f\v]/g)) {
    if (tokens.push({ token, end: index + token.length }) === 30) break;
  }
  return tokens;
}

function numberOf(token) {
  const [, digits, suffix] = /^(0x[0-9a-f]+|0)([ul]*)$/.exec(token.toLowerCase()) ?? [];
  return SUFFIXES.includes(suffix) ? BigInt(digits) : undefined;
}

function structAt(text, start) {
  const isFlat =
    /^0x[0-9a-f]{5}/i.test(text.slice(start, start + 7)) && !/\w/.test(text[start - 1] ?? "");
  if (!isFlat && text[start] !== "{") return undefined;
  const tokens = tokensFrom(text, start);
  const shape = tokens
    .map(({ token }) => (numberOf(token) !== undefined ? "n" : "{,}".includes(token) ? token : "?"))
    .join("");
  const [matched] = /^(?:(?:n,){10}n|\{n,n,n,\{(?:n,){7}n,?\},?\})/.exec(shape) ?? [];
  if (!matched) return undefined;
  const used = tokens.slice(0, matched.length);
  const hex = used
    .map(({ token }) => numberOf(token))
    .filter((value) => value !== undefined)
    .map((value, at) => value.toString(16).padStart(WIDTHS[at], "0"))
    .join("");
  const length = used.at(-1).end;
  return hex.length === 32 && length <= 4096 ? { hex, length } : undefined;
}

export function lineOf(text, index) {
  return text.slice(0, index).split(/\r\n|\r|\n/).length;
}

/** Every GUID as `{ hex, index, line }`. */
export function findAll(text, bareDigits) {
  const found = [];
  const dashed = /(?<![0-9a-f])[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}(?![0-9a-f])/gi;
  const bare = /(?<![0-9a-f]|0x)[0-9a-f]{32}(?![0-9a-f])/gi;
  for (const { 0: match, index } of [
    ...text.matchAll(dashed),
    ...(bareDigits ? text.matchAll(bare) : []),
  ])
    found.push({ hex: match.replaceAll("-", "").toLowerCase(), index });
  for (let index = 0; index < text.length; index++) {
    const struct = "{0".includes(text[index]) && structAt(text, index);
    if (!struct) continue;
    found.push({ hex: struct.hex, index });
    index += struct.length - 1;
  }
  return found
    .sort((a, b) => a.index - b.index)
    .map((item) => ({ ...item, line: lineOf(text, item.index) }));
}

/** Whether one change, removal or insertion turns a shape into the template. */
function isOneEditAway(shape) {
  if (shape === TEMPLATE) return false;
  for (let at = 0; at <= shape.length; at++) {
    const [before, after] = [shape.slice(0, at), shape.slice(at)];
    if (
      [`${before}#${after.slice(1)}`, before + after.slice(1), `${before}#${after}`].includes(
        TEMPLATE,
      )
    )
      return true;
  }
  return false;
}

/** The line of each near miss: every stretch around every dash is tried. */
export function nearMissLines(text) {
  const characters = [...text];
  const shape = characters
    .map((character) => (isHex(character) ? "#" : "-\r\n".includes(character) ? character : "?"))
    .join("");
  const lines = [];
  for (const { index: dash } of shape.matchAll(/-/g)) {
    const stretches = [7, 8, 9]
      .flatMap((first) => [35, 36, 37].map((length) => [dash - first, dash - first + length]))
      .filter(([start, end]) => start >= 0 && end <= shape.length)
      .filter(
        ([start, end]) =>
          shape[start - 1] !== "#" && shape[end] !== "#" && shape.indexOf("-", start) === dash,
      )
      .map(([start, end]) => shape.slice(start, end))
      .filter((stretch) => stretch.split("-").length === 5 && !/[\r\n]/.test(stretch));
    if (!stretches.includes(TEMPLATE) && stretches.some(isOneEditAway))
      lines.push(lineOf(shape, dash));
  }
  return lines;
}
