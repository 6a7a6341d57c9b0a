// Seeded texts with GUIDs in them, in every form that findGuids knows.
import { formatHex } from "./reference.js";

const GROUPS = /(.{8})(.{4})(.{4})(..)(..)(..)(..)(..)(..)(..)(..)/;
const GAPS = ["", "", "", " ", " ", "\t", "\n", "\r\n  ", " \\\n", "\\\r\n\t", " \\ \n"];
const SUFFIXES = ["", "", "", "", "L", "U", "UL", "l", "u", "lu", "LL", "ULL", "llu"];

const anyCase = (text, random) => (random.oneIn(3) ? text.toUpperCase() : text);

function literal(digits, minLength, random) {
  const short = digits.replace(/^0+/, "");
  const suffix = random.pick(SUFFIXES);
  if (short === "" && minLength === 1 && random.oneIn(2)) return `0${suffix}`;
  const length = random.pick([minLength, digits.length, digits.length + random.below(9)]);
  return anyCase(`0x${short.padStart(length, "0")}`, random) + suffix;
}

/** The eleven numbers as C source: in a nested initializer, or as a flat list. */
export function cSource(hex, isNested, random) {
  const gap = () => random.pick(GAPS);
  const list = (items) => items.reduce((text, item) => `${text}${gap()},${gap()}${item}`);
  const braced = (items) => `{${gap()}${list(items)}${gap()}${random.oneIn(4) ? `,${gap()}` : ""}}`;
  const numbers = GROUPS.exec(hex)
    .slice(1)
    .map((digits, at) => literal(digits, at === 0 && !isNested ? 5 : 1, random));
  return isNested ? braced([...numbers.slice(0, 3), braced(numbers.slice(3))]) : list(numbers);
}

const ESCAPES = ["%7B", "%2522", "\\u0027", "\\x22", "=3D"];

/** A GUID in some form, as what comes before its position and what starts there. */
export function anyForm(hex, bareDigits, random) {
  const dashed = anyCase(formatHex(hex, "D"), random);
  return random.pick([
    () => ["", dashed],
    () => ["{", `${dashed}}`],
    () => ["(", `${dashed})`],
    () => ['"', `${dashed}"`],
    () => ["urn:uuid:", dashed],
    () => ["id_", `${dashed}-x`],
    () => [random.pick([...ESCAPES, "HubSite"]), dashed + random.pick(["", "%7D", "beta"])],
    () => [
      random.pick(["%7B", "0x"]),
      dashed.replaceAll("-", random.pick(["_", "%2D", "%252d", "\\x2d", "\\u002D", "=2D"])),
    ],
    () => [random.pick(ESCAPES), bareDigits ? anyCase(hex, random) : dashed],
    () => ["", formatHex(hex, "X")],
    () => ["", cSource(hex, true, random)],
    () => ["DEFINE_GUID(name, ", `${cSource(hex, false, random)});`],
    () => ["", bareDigits ? anyCase(hex, random) : dashed],
  ])();
}

// None of these holds a GUID, and none joins with a neighbour to make one.
const FILLER = [
  ..." \t\n\r;|é€😀\0",
  "\r\n",
  "word",
  " 2026-12-20T10:00:00Z ",
  " well-known-little-words-here ",
  ` ${"-".repeat(40)} `,
  ` ${"0123456789abcdef".repeat(3)} `,
  " { 0x10, 0x21, 0x32, 0x43, 0x54, 0x65, 0x76, 0x87, 0x98, 0xa9, 0xba, 0xcb }; ",
  " 0x00112233445566778899aabbccddeeff; ",
];

export function filler(random) {
  const long = random.oneIn(100)
    ? random.pick([" ", "z", "\r\n", "é"]).repeat(random.below(70_000))
    : "";
  const pieces = Array.from({ length: random.below(6) }, () => random.pick(FILLER));
  return `;${pieces.join("")}${long};`;
}

const withMark = (text) => `\ufeff${text}`;

/** How a text is saved. The length of a saved start of a text is the position after it. */
export const SAVINGS = {
  string: (text) => text,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(withMark(text)),
  "a code page": (text) =>
    Buffer.from(
      text.replace(/[^\0-\xff]/gu, (wide) => (wide === "…" ? "\x85" : "\x80")),
      "latin1",
    ),
  "UTF-16LE": (text) => Buffer.from(withMark(text), "utf16le"),
  "UTF-16BE": (text) => Buffer.from(withMark(text), "utf16le").swap16(),
};
