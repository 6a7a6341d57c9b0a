// One round for each parser: make an input, and hold the parser against the plain reference.
import { deepEqual, equal, ok } from "node:assert/strict";
import {
  decodeHex,
  decodeHexInto,
  findGuids,
  fromBase64,
  fromBase64Url,
  fromUrn,
  Guid,
  GuidFormatError,
  parseGuids,
} from "guidkit";
import { anyForm, filler, SAVINGS } from "./planting.js";
import * as reference from "./reference.js";
import { cutListIndexes, findAll, nearMissLines, passedOver } from "./reference-finder.js";
import { anyText, damaged, maybeDamaged, randomHex, validText } from "./texts.js";

const { FORMATS, formatHex, hexOf } = reference;

/** The digits that `parse` gives, or `onError` of its error, which must be a well-formed one. */
function outcome(parse, input, onError = () => undefined) {
  try {
    const result = parse(input);
    return result instanceof Guid ? result.toString("N") : hexOf(result);
  } catch (error) {
    if (!(error instanceof GuidFormatError)) throw error;
    ok(error.index >= 0 && error.index <= input.length, "the index is inside the input");
    ok(
      error.message.length < 320 && !/\p{Cc}/u.test(error.message),
      "the message is one short line",
    );
    return onError(error);
  }
}

function damagedBytes(bytes, random) {
  if (!random.oneIn(4) || bytes.length === 0) return bytes;
  const at = random.below(bytes.length);
  const intruders = [
    [],
    [random.below(256)],
    [0x85],
    [0xa0],
    [0xc0, 0xb0],
    [0xe0, 0x82, 0x85],
    [0xe2, 0x80],
    [0xed, 0xa0, 0x80],
  ];
  return Buffer.concat([
    bytes.subarray(0, at),
    Buffer.from(random.pick(intruders)),
    bytes.subarray(at + random.below(2)),
  ]);
}

/** Runs of like lines, which the fast path takes, with odd and bad lines between them. */
function listText(random) {
  let text = random.oneIn(5) ? `${random.pick(["\ufeff", "id\n", '"id"\r\n----\r\n'])}` : "";
  for (let runs = 1 + random.below(3); runs > 0; runs--) {
    const format = random.pick(FORMATS);
    const [before, after] = random.pick([
      ["", ""],
      ["", ""],
      ['"', '"'],
      ["  ", " "],
      [' "', '"  '],
      ["    ", "\t"],
      ["\xa0", ""],
      ["", "\u2003"],
    ]);
    const lineBreak = random.pick(["\n", "\r\n", "\r"]);
    const count = random.below(random.oneIn(50) ? 1200 : 12);
    for (let index = 0; index < count; index++) {
      let line = before + formatHex(randomHex(random), format) + after + lineBreak;
      if (random.oneIn(3 * count)) line = damaged(line, random);
      if (random.oneIn(3 * count)) line += random.pick(["\n", " \r\n", `${validText(random)}\n`]);
      text += line;
    }
  }
  return random.oneIn(3) ? text.trimEnd() : text;
}

function savedList(text, random) {
  const utf16 = () => Buffer.from(text.replace(/^\ufeff?/, "\ufeff"), "utf16le");
  const saved = random.pick([() => text, () => Buffer.from(text), utf16, () => utf16().swap16()])();
  return typeof saved === "string" ? saved : damagedBytes(saved, random);
}

const JOINTS = ["", "-", ",", "0", "x", "00", "face", "faces", "%", "%2", "\\u00", "=", "_"];
const GAPS = ["\r\n ", "\n\t", "=\n", "\n", " Running\n", "<wbr>", "%0A", "…"];

/** GUIDs in every form, some damaged or split, with other text or nothing between them. */
function haystack(random) {
  const parts = Array.from({ length: 1 + random.below(3) }, () => {
    let form = maybeDamaged(anyForm(randomHex(random), true, random).join(""), random);
    if (random.oneIn(8)) form = form.slice(0, random.below(40)) + random.pick(["...", "…"]);
    if (random.oneIn(8)) {
      const at = random.below(form.length);
      form = form.slice(0, at) + random.pick(GAPS) + form.slice(at);
    }
    return form + (random.oneIn(3) ? random.pick(JOINTS) : filler(random));
  });
  // In a code page these pairs may be one character of UTF-8, and the finder takes them for one.
  // There, too, 0x85 is an ellipsis.
  return parts.join("").replace(/[\xc2-\xf4](?=[\x80-\xbf]|[^\0-\xff])|\x85/g, "?");
}

/** Each target makes an input, and checks it. The check returns the reference's verdict. */
export const TARGETS = {
  text: {
    make: anyText,
    check(text) {
      const expected = reference.parseText(text);
      equal(outcome(Guid.parse, text), expected);
      equal(Guid.tryParse(text)?.toString("N"), expected);
      equal(Guid.isValid(text), expected !== undefined);
      for (const format of FORMATS) {
        const exact = reference.parseText(text, [format]);
        equal(
          outcome((input) => Guid.parseExact(input, format), text),
          exact,
        );
        equal(Guid.tryParseExact(text, format)?.toString("N"), exact);
      }
      return expected;
    },
  },
  utf8: {
    make: (random) => damagedBytes(Buffer.from(anyText(random)), random),
    check(bytes) {
      const expected = reference.parseText(reference.decodeBytes(bytes));
      equal(outcome(Guid.parseUtf8, bytes), expected);
      return expected;
    },
  },
  list: {
    make: (random) => [savedList(listText(random), random), random.pick([0, 0, 0, 1, 2])],
    check([list, skipLines]) {
      const expected = reference.parseList(list, skipLines);
      const parse = (input) => parseGuids(input, { order: "rfc", skipLines });
      deepEqual(
        outcome(parse, list, ({ line }) => ({ line })),
        expected,
      );
      return expected.line ? undefined : expected;
    },
  },
  hex: {
    make(random) {
      const size = random.oneIn(100) ? 4090 + random.below(13_000) : random.below(80);
      const digits = hexOf(random.bytes(size));
      return maybeDamaged(random.oneIn(2) ? digits : digits.toUpperCase(), random);
    },
    check(text) {
      const expected = reference.parseHex(text);
      const firstFault = { index: text.search(/[^0-9a-f]|$/i) };
      for (const input of [text, Buffer.from(text)]) {
        deepEqual(
          outcome(decodeHex, input, ({ index }) => ({ index })),
          expected ?? firstFault,
        );
        const target = Buffer.alloc(input.length + 1, 0xee);
        outcome((hex) => target.subarray(0, decodeHexInto(hex, target, 1)), input);
        equal(hexOf(target), `ee${expected ?? ""}`.padEnd(2 * target.length, "e"));
      }
      return expected;
    },
  },
  base64: {
    make: (random) =>
      maybeDamaged(
        Buffer.from(randomHex(random), "hex").toString(random.pick(["base64", "base64url"])),
        random,
      ),
    check(text) {
      const [padded, short] = ["base64", "base64url"].map((encoding) =>
        reference.parseBase64(text, encoding),
      );
      equal(
        outcome((input) => fromBase64(input, "rfc"), text),
        padded,
      );
      equal(
        outcome((input) => fromBase64Url(input, "rfc"), text),
        short,
      );
      return padded ?? short;
    },
  },
  find: {
    make: (random) => [haystack(random), random.pick(Object.keys(SAVINGS)), random.oneIn(2)],
    check([text, saving, bareDigits]) {
      const save = SAVINGS[saving];
      const misses = [];
      const onNearMiss = (error) => misses.push(error);
      const found = [...findGuids(save(text), { bareDigits, onNearMiss })];
      const positionOf = (index) => save(text.slice(0, index)).length;
      const expected = findAll(text, bareDigits, saving).map(({ index, ...item }) => ({
        ...item,
        index: positionOf(index),
      }));
      // Each GUID is either returned, or reported once at its own position.
      const isAboutList = ({ message }) =>
        /(part of an expression|may be cut off|has a sign)$/.test(message);
      const reported = misses.filter(isAboutList).map(({ index }) => index);
      const returned = found.map(({ guid, ...place }) => ({ hex: guid.toString("N"), ...place }));
      deepEqual(
        returned,
        expected.filter(({ index }) => !reported.includes(index)),
      );
      deepEqual(
        [...returned.map(({ index }) => index), ...reported].sort(),
        [
          ...expected.map(({ index }) => index),
          ...cutListIndexes(text, saving).map(positionOf),
        ].sort(),
      );
      deepEqual(
        misses.filter((miss) => !isAboutList(miss)).map(({ line }) => line),
        nearMissLines(text, saving),
      );
      deepEqual(passedOver(text, found, misses, positionOf), []);
      return expected[0];
    },
  },
  urn: {
    make(random) {
      const guid = random.oneIn(5) ? validText(random) : formatHex(randomHex(random), "D");
      return maybeDamaged(random.pick(["urn:uuid:", "URN:UUID:", "Urn:uUid:"]) + guid, random);
    },
    check(text) {
      const expected = reference.parseUrn(text);
      equal(outcome(fromUrn, text), expected);
      return expected;
    },
  },
};

/** Runs a target while `goOn(rounds)` holds, and counts the inputs that were good and bad. */
export function fuzz({ make, check }, random, goOn) {
  const counts = { accepted: 0, refused: 0 };
  for (let round = 0; goOn(round); round++) {
    const input = make(random);
    try {
      counts[check(input) === undefined ? "refused" : "accepted"]++;
    } catch (cause) {
      throw new Error(`Round ${round} failed on ${JSON.stringify(input).slice(0, 2000)}`, {
        cause,
      });
    }
  }
  return counts;
}
