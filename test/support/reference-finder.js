// A slow, plain finder that shares no code with src/. It works on a whole string.
import { isUtf8 } from "node:buffer";
import { SAVINGS } from "./planting.js";

const WIDTHS = [8, 4, 4, 2, 2, 2, 2, 2, 2, 2, 2];
const SUFFIXES = ["", "u", "l", "ul", "lu", "ll", "ull", "llu"];
const TEMPLATE = "########-####-####-####-############";
const isHex = (character = "") => /^[0-9a-fA-F]$/.test(character);

/** The words and single characters from `start` on, without continuations and a diff's markers. */
function tokensFrom(text, start) {
  const source = text.slice(start, start + 5000).replace(/\\(?=[ \t]*[\r\n])|(?<=\n)[-+]/g, " ");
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

function structAt(text, start, saving) {
  const isFlat =
    /^0x[0-9a-f]{5}/i.test(text.slice(start, start + 7)) &&
    (!/\w/.test(text[start - 1] ?? "") || followsPair(text, start, saving));
  if (!isFlat && text[start] !== "{") return undefined;
  const tokens = tokensFrom(text, start);
  const shape = tokens
    .map(({ token }) => (numberOf(token) !== undefined ? "n" : "{,}".includes(token) ? token : "?"))
    .join("");
  const [matched] =
    /^(?:(?:n,){10}n|n,n,n,\{(?:n,){7}n,?\}|\{n,n,n,\{(?:n,){7}n,?\},?\})/.exec(shape) ?? [];
  if (!matched) return undefined;
  const used = tokens.slice(0, matched.length);
  const hex = used
    .map(({ token }) => numberOf(token))
    .filter((value) => value !== undefined)
    .map((value, at) => value.toString(16).padStart(WIDTHS[at], "0"))
    .join("");
  const length = used.at(-1).end;
  if (hex.length !== 32 || length > 4096) return undefined;
  const list = text.slice(start, start + length);
  const markers = list.match(/[-+]/g) ?? [];
  if (markers.length > 0 && /0x[0-9a-f]{5}/i.test(list.slice(list.indexOf(",")))) return undefined;
  const firstMarker = text.slice(0, start).split("\n").at(-1)[0];
  return { hex: markers.every((marker) => marker === firstMarker) ? hex : undefined, length };
}

/** Where each flat list starts that has three to ten numbers, and then an ellipsis. */
export function cutListIndexes(text, saving) {
  const isCutList = (start, end) => {
    const list = text.slice(start, end).replace(/ $/, "");
    const numbers = list.split(",");
    if (/^(\n[-+]|[\t-\r ]|\\[\t ]*[\r\n])*(0x)?$/i.test(numbers.at(-1))) numbers.pop();
    else if (!/\w$/.test(list)) return false;
    if (numbers.length < 3 || numbers.length > 10) return false;
    const filled = numbers.join() + ",0".repeat(11 - numbers.length);
    return structAt(text.slice(0, start) + filled, start, saving)?.length === filled.length;
  };
  // A number inside a list may be padded to five digits too, but it does not start a second list.
  const starts = [];
  let end = 0;
  for (const { index: start } of text.matchAll(/0(?=x[0-9a-f]{5})/gi)) {
    const length = text.slice(start, start + 4096).search(/\.\.\.|…/);
    if (start < end) continue;
    end = start + (structAt(text, start, saving)?.length ?? 0);
    if (end > start || length <= 0 || !isCutList(start, start + length)) continue;
    starts.push(start);
    end = start + length;
  }
  return starts;
}

export function lineOf(text, index) {
  return text.slice(0, index).split(/\r\0{0,3}\n|\r|\n/).length;
}

const ESCAPES = ["%##", "%25##", "%2525##", "%252525##", "%25252525##", "\\u####", "\\x##", "=##"];

function followsEscape(text, index) {
  const fits = (wanted, found = "") =>
    wanted === "#" ? isHex(found) : wanted === found.toLowerCase();
  return ESCAPES.some((form) =>
    [...form].every((wanted, at) => fits(wanted, text[index - form.length + at])),
  );
}

/** Whether the letters from `index` on, in steps of 1 or -1, soon reach one that is not a digit. */
function leadsIntoWord(text, index, step) {
  for (let count = 0; count <= 12 && /^[a-z]$/i.test(text[index] ?? ""); count++, index += step)
    if (!isHex(text[index])) return true;
  return false;
}

/** Whether the saved bytes before `index` can be a double-byte character, and cannot be UTF-8. */
function followsPair(text, index, saving) {
  if (saving !== "a code page") return false;
  const saved = (start) => SAVINGS[saving]([...text.slice(Math.max(0, start), index)].join(""));
  if (!/([\x81-\xfe][@-~]|([\x81-\xfe]\d){2})$/.test(saved(index - 8).toString("latin1")))
    return false;
  return !isUtf8(saved(index - 600).subarray(-256));
}

const mayStartRun = (text, index, saving) =>
  !isHex(text[index - 1]) || followsEscape(text, index) || followsPair(text, index, saving);
const mayStart = (text, index, saving) =>
  mayStartRun(text, index, saving) || leadsIntoWord(text, index - 1, -1);
const mayEnd = (text, index) => !isHex(text[index]) || leadsIntoWord(text, index, 1);

/** Every five whole groups, overlapping ones too, and whether they stand alone. */
function groupsIn(text, saving) {
  const escapes = ESCAPES.map((form) => form.replace("####", "002d").replace("##", "2d"));
  return ["-", "_", ...escapes].flatMap((dash) => {
    const shape = TEMPLATE.replaceAll("-", dash.replace("\\", "\\\\")).replaceAll("#", "[0-9a-f]");
    return Array.from(text.matchAll(new RegExp(`(?=(${shape}))`, "gi")), ({ 1: match, index }) => ({
      hex: match.toLowerCase().replaceAll(dash, ""),
      index,
      isAlone: mayStart(text, index, saving) && mayEnd(text, index + match.length),
    }));
  });
}

/**
 * Every GUID as `{ hex, index, line }`, with no regard to what stands around a flat list. A list
 * whose lines have different diff markers has no `hex`, because it may only be reported.
 */
export function findAll(text, bareDigits, saving) {
  const found = groupsIn(text, saving)
    .filter(({ isAlone }) => isAlone)
    .map(({ hex, index }) => ({ hex, index }));
  for (const { 0: match, index } of bareDigits ? text.matchAll(/[0-9a-f]{32}(?![0-9a-f])/gi) : []) {
    const isDump = text.slice(0, index).toLowerCase().endsWith("0x");
    if (!isDump && mayStartRun(text, index, saving))
      found.push({ hex: match.toLowerCase(), index });
  }
  for (let index = 0; index < text.length; index++) {
    const struct = "{0".includes(text[index]) && structAt(text, index, saving);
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

/** Whether what follows a dash is the start of the template's rest, and then an ellipsis. */
function isCut(characters, shape, dash) {
  let at = dash;
  while (at - dash < 27 && shape[at] === TEMPLATE[8 + at - dash]) at++;
  return /^(\.\.\.|…)/.test(characters.slice(at, at + 3).join(""));
}

/** Whether the text from one dash to another can be the second and third group of one id. */
function isMiddle(text) {
  const groups = text.split("-").slice(1);
  const others = groups.filter((group) => !/^\w{4}$/.test(group));
  const isTight = (gap) => gap.length <= 24 && !/[\0- ,]/.test(gap);
  const hasOneGap = groups.length <= 2 && others.length <= 1 && others.every(isTight);
  return hasOneGap || groups.every((group) => /^[^\r\n]{4,5}$/.test(group));
}

function isDated(text, dash) {
  const [year, month, day] = ["(19|20)\\d\\d", "[01]\\d", "[0-3]\\d"];
  const fits = (pattern, start) => new RegExp(`^${pattern}`).test(text.slice(Math.max(0, start)));
  const starts = [
    `${year}${month}${day}-\\d{4}-`,
    `${day}${day}${year}-\\d{4}-`,
    `\\d{8}-${year}-\\d{4}`,
  ];
  const isOrdinary =
    starts.some((start) => fits(start, dash - 8)) ||
    fits(`-${year}-\\d{12}`, dash) ||
    fits(`${year}-\\d{4}-\\d{12}`, dash - 4) ||
    fits(`${year}-\\d\\d-\\d\\d-\\d{4}-\\d{12}`, dash - 10);
  const joined = text.slice(Math.max(0, dash - 24), dash + 32).replace(/=?[\r\n]+[\t ]*/g, "");
  return isOrdinary && !/(-[0-9a-f]{4}){3}-/i.test(joined);
}

/** The first dash of each half that belongs neither to five groups nor to an earlier near miss. */
function halfDashes(characters, shape, saving, typoDashes) {
  const text = characters.map((character) => character[0]).join("");
  const saved = (start, end) => {
    const part = SAVINGS[saving](characters.slice(start, end).join(""));
    return saving.startsWith("UTF-8")
      ? part.toString("latin1").replace(/^[^-]*/, "")
      : text.slice(start, end);
  };
  const wholes = groupsIn(text, saving);
  const runOnDashes = wholes.filter(({ isAlone }) => !isAlone).map(({ index }) => index + 8);
  const [firstDashes, secondDashes] = [[], []];
  for (const { index: dash } of shape.matchAll(/-(?=####-####)/g)) {
    const isShared = wholes.some(({ index }) => [-36, -18, -8, 6].includes(index - dash));
    if (isShared || typoDashes.includes(dash)) continue;
    const isFirst =
      shape.slice(0, dash).endsWith("########") && mayStart(characters, dash - 8, saving);
    const hasLast = shape.startsWith(TEMPLATE.slice(18), dash);
    const isSecond = hasLast && shape[dash - 1] === "#" && mayEnd(characters, dash + 18);
    const ends = [dash, dash + 5].filter((end) => /^-\w{4}-\w{12}/.test(text.slice(end, end + 18)));
    const isReported = [...runOnDashes, ...typoDashes, ...firstDashes].some(
      (first) =>
        first < dash && text[first] === "-" && ends.some((end) => isMiddle(saved(first, end))),
    );
    if ((isFirst || isSecond) && !isReported && !isDated(text, dash))
      (isFirst ? firstDashes : secondDashes).push(dash);
  }
  return [...firstDashes, ...secondDashes];
}

/** The line of each near miss: every stretch around every dash is tried. */
export function nearMissLines(text, saving) {
  const characters = [...text];
  const shape = characters
    .map((character) => (isHex(character) ? "#" : "-\r\n".includes(character) ? character : "?"))
    .join("");
  const lines = groupsIn(text, saving)
    .filter(({ isAlone }) => !isAlone)
    .map(({ index }) => lineOf(text, index));
  const typoDashes = [];
  const isStart = (start, dash) =>
    shape.slice(start, dash) === "########"
      ? mayStart(characters, start, saving)
      : shape[start - 1] !== "#";
  const isEnd = (end) =>
    shape.slice(end - 13, end) === TEMPLATE.slice(-13)
      ? mayEnd(characters, end)
      : shape[end] !== "#";
  for (const { index: dash } of shape.matchAll(/-/g)) {
    if (dash >= 8 && shape.startsWith(TEMPLATE, dash - 8)) continue;
    const stretches = [7, 8, 9]
      .flatMap((first) => [35, 36, 37].map((length) => [dash - first, dash - first + length]))
      .filter(([start, end]) => start >= 0 && end <= shape.length)
      .filter(
        ([start, end]) => isStart(start, dash) && isEnd(end) && shape.indexOf("-", start) === dash,
      )
      .map(([start, end]) => shape.slice(start, end))
      .filter((stretch) => stretch.split("-").length === 5 && !/[\r\n]/.test(stretch));
    const hasFirst = shape.slice(dash - 8, dash) === "########" && isStart(dash - 8, dash);
    if (stretches.some(isOneEditAway) || (hasFirst && isCut(characters, shape, dash)))
      typoDashes.push(dash);
  }
  const dashes = [...typoDashes, ...halfDashes(characters, shape, saving, typoDashes)];
  lines.push(...dashes.map((dash) => lineOf(text, characters.slice(0, dash).join("").length)));
  return lines.sort((a, b) => a - b);
}

const USUAL_PATTERN = /[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}/gi;

/** The usual pattern's matches that a finder neither returned nor quoted in a near miss. */
export function passedOver(text, found, misses, positionOf = (index) => index) {
  return Array.from(text.matchAll(USUAL_PATTERN))
    .filter(({ index }) => !found.some((item) => item.index === positionOf(index)))
    .filter(
      ({ 0: match, index }) =>
        !misses.some(
          ({ line, message }) => line === lineOf(text, index) && message.includes(match),
        ),
    )
    .map(([match]) => match);
}
