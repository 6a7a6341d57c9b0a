// Slow, plain parsers that share no code with src/. Each returns hex digits, or undefined.

export const FORMATS = ["N", "D", "B", "P", "X"];
export const WHITE_SPACE =
  "\t\n\v\f\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";

const DASHED = "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}";
const PLAIN = {
  N: /^[0-9a-f]{32}$/i,
  D: new RegExp(`^${DASHED}$`, "i"),
  B: new RegExp(`^\\{${DASHED}\\}$`, "i"),
  P: new RegExp(`^\\(${DASHED}\\)$`, "i"),
};
const STRUCT = /^\{(0x[0-9a-f]+,){3}\{(0x[0-9a-f]+,){7}0x[0-9a-f]+\}\}$/i;
const GROUP_WIDTHS = [8, 4, 4, 2, 2, 2, 2, 2, 2, 2, 2];

export const hexOf = (bytes) => Buffer.from(bytes).toString("hex");
export const withoutSpace = (text) => text.replace(new RegExp(`[${WHITE_SPACE}]`, "g"), "");

function trimmed(text) {
  let [start, end] = [0, text.length];
  while (start < end && WHITE_SPACE.includes(text[start])) start++;
  while (end > start && WHITE_SPACE.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

function parseStruct(text) {
  if (!STRUCT.test(text)) return undefined;
  const groups = text.match(/0x[0-9a-f]+/gi);
  const hex = groups
    .map((group, at) => BigInt(group).toString(16).padStart(GROUP_WIDTHS[at], "0"))
    .join("");
  return hex.length === 32 ? hex : undefined;
}

function parseContent(content, format) {
  if (format === "X") return parseStruct(withoutSpace(content));
  return PLAIN[format].test(content) ? content.toLowerCase().replace(/[^0-9a-f]/g, "") : undefined;
}

function contentOf(text) {
  return trimmed(text.replace(/^\ufeff/, ""));
}

export function parseText(text, formats = FORMATS) {
  if (text.length > 4096) return undefined;
  const content = contentOf(text);
  return formats.map((format) => parseContent(content, format)).find(Boolean);
}

export function formatHex(hex, format) {
  const dashed = hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  const data4 = hex
    .slice(16)
    .match(/../g)
    .map((byte) => `0x${byte}`);
  const struct = `{0x${hex.slice(0, 8)},0x${hex.slice(8, 12)},0x${hex.slice(12, 16)},{${data4}}}`;
  return { N: hex, D: dashed, B: `{${dashed}}`, P: `(${dashed})`, X: struct }[format];
}

/** RFC order to Windows order, or back. */
export function swapHex(hex) {
  return hex.replace(/(..)(..)(..)(..)(..)(..)(..)(..)/, "$4$3$2$1$6$5$8$7");
}

export function decodeBytes(bytes, encoding = "utf-8") {
  return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
}

function decodeList(bytes) {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[hexOf(bytes.subarray(0, 2))];
  return decodeBytes(bytes, encoding);
}

/** The digits of all GUIDs, or `{ line }` for the first bad line. */
export function parseList(list, skipLines = 0) {
  const lines = (typeof list === "string" ? list : decodeList(list)).split(/\r\n|\r|\n/);
  let hex = "";
  for (let index = skipLines; index < lines.length; index++) {
    if (lines[index].length > 4096) return { line: index + 1 };
    const content = contentOf(lines[index]);
    if (content === "") continue;
    const inner = trimmed(content.replace(/^"(.*)"$/s, "$1"));
    const value = FORMATS.map((format) => parseContent(inner, format)).find(Boolean);
    if (!value) return { line: index + 1 };
    hex += value;
  }
  return hex;
}

export function parseHex(text) {
  return text.length % 2 === 0 && !/[^0-9a-f]/i.test(text) ? text.toLowerCase() : undefined;
}

/** `Buffer` reads almost anything, so only a text that it writes back unchanged counts. */
export function parseBase64(text, encoding) {
  const bytes = Buffer.from(text, encoding);
  return bytes.length === 16 && bytes.toString(encoding) === text ? hexOf(bytes) : undefined;
}

export function parseUrn(text) {
  return /^urn:uuid:/i.test(text) ? parseContent(text.slice(9), "D") : undefined;
}

/** A dump of 16 bytes. Dashes or commas must part all of them. */
export function parseDump(text) {
  const bytes = text.replace(/^0x/i, "");
  const isParted = /[-,]/.test(bytes);
  const groups = bytes.split(isParted ? / *, *|[ :-]/ : / +|:/);
  const isWhole = (group) => (isParted ? group.length === 2 : group !== "") && parseHex(group);
  const hex = groups.join("").toLowerCase();
  return groups.every(isWhole) && hex.length === 32 ? hex : undefined;
}
