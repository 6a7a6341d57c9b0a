// Holds guidkit's answers against those of .NET.
import { equal, ok } from "node:assert/strict";
import {
  compareSqlServer,
  Guid,
  GuidFormatError,
  guidFromHash,
  guidV3,
  guidV5,
  guidV7,
  md5,
  sha1,
  timestampOf,
  toBase64,
} from "guidkit";
import * as strings from "guidkit/text";
import { FORMATS, hexOf, withoutSpace } from "./reference.js";

const REFUSED = "------";

/** The texts that .NET may accept and guidkit refuses (docs/formats.md). */
const REFUSALS = {
  "over 4,096 characters": (text) => text.length > 4096,
  "a sign, an extra 0x or a NUL in a group": (text) =>
    /[+\0]/.test(text) || (text.includes(",") ? /0x0x/i : /0x/i).test(withoutSpace(text)),
  "a 16-bit group that overflows": (text) =>
    /^\ufeff?\{(0x\w+,){1,2}0x0*[1-9a-f]\w{4}/i.test(withoutSpace(text)),
};
const BYTE_ORDER_MARK = "a leading byte-order mark";

export const DIFFERENCES = [BYTE_ORDER_MARK, ...Object.keys(REFUSALS)];

function fromUtf8(text) {
  try {
    return Guid.parseUtf8(Buffer.from(text));
  } catch (error) {
    if (error instanceof GuidFormatError) return undefined;
    throw error;
  }
}

function readings(text) {
  const parsed = Guid.tryParse(text);
  const others = [...FORMATS.map((format) => Guid.tryParseExact(text, format)), fromUtf8(text)];
  const marks = others.map((guid) => (!guid ? "-" : guid.equals(parsed) ? "=" : `[${guid}]`));
  equal(strings.isValid(text), parsed !== undefined);
  equal(strings.tryParse(text), parsed?.toString());
  return (parsed?.toString("N") ?? "") + marks.join("");
}

function judgeText(text, answer) {
  const [whole, bare = whole] = answer.split(" ");
  const ours = readings(text);
  const refusal = Object.keys(REFUSALS).find((rule) => REFUSALS[rule](text));
  if (refusal) {
    equal(ours, REFUSED);
    return whole === REFUSED ? "both refuse" : refusal;
  }
  equal(ours, bare);
  if (whole !== bare) return BYTE_ORDER_MARK;
  return ours === REFUSED ? "both refuse" : "both accept";
}

const ANSWERS = {
  value(hex) {
    const bytes = Buffer.from(hex, "hex");
    const guid = Guid.fromBytes(bytes);
    return [
      ...FORMATS.map((format) => guid.toString(format)),
      Guid.fromBytes(bytes, "rfc"),
      hexOf(guid.toBytes()),
      hexOf(guid.toBytes("rfc")),
      guid.version,
      guid.variant,
      guid.hashCode(),
      toBase64(guid),
    ];
  },
  fields(a, b, c, hex) {
    const d = Buffer.from(hex, "hex");
    return [
      Guid.fromFields(a, b, c, d),
      Guid.fromFields(a | 0, (b << 16) >> 16, (c << 16) >> 16, ...d),
      Guid.fromFields(a >>> 0, b & 0xffff, c & 0xffff, ...d),
    ];
  },
  order: (a, b) => [Guid.compare(a, b), compareSqlServer(a, b), Number(Guid.parse(a).equals(b))],
  name: (namespace, name) =>
    [{ encoding: "utf-8" }, { encoding: "utf-16le" }].flatMap((options) => [
      guidFromHash(md5, name, options),
      guidFromHash(sha1, name, options),
      guidV3(namespace, name, options),
      guidV5(namespace, name, options),
    ]),
};

/** The answers of guidkit/text, and where they stand among .NET's. */
const TEXT_ANSWERS = {
  value(hex) {
    const bytes = Buffer.from(hex, "hex");
    const text = strings.fromBytes(bytes);
    return [
      ...FORMATS.map((format) => strings.format(text, format)),
      strings.fromBytes(bytes, "rfc"),
      hexOf(strings.toBytes(text)),
      hexOf(strings.toBytes(text, "rfc")),
    ].entries();
  },
  name: (namespace, name) => [
    [2, strings.guidV3(namespace, name)],
    [3, strings.guidV5(namespace, name)],
    [6, strings.guidV3(namespace, name, { encoding: "utf-16le" })],
    [7, strings.guidV5(namespace, name, { encoding: "utf-16le" })],
  ],
};

/** The rest of a version 7 id is random, so the time, version and variant are compared. */
function judgeV7(time, answer) {
  for (const ours of [guidV7(time).toString(), strings.guidV7(time)]) {
    equal(ours.slice(0, 15), answer.slice(0, 15));
    ok([ours, answer].every((text) => "89ab".includes(text[19])));
  }
  equal(timestampOf(answer).getTime(), time);
}

/** Throws unless guidkit agrees, or differs by a documented rule. Returns the kind of outcome. */
export function judge([kind, ...args], answer) {
  try {
    if (kind === "text") return judgeText(args[0], answer);
    if (kind === "v7") judgeV7(args[0], answer);
    else equal(ANSWERS[kind](...args).join(" "), answer);
    const words = answer.split(" ");
    for (const [at, ours] of TEXT_ANSWERS[kind]?.(...args) ?? []) equal(ours, words[at]);
    return `same ${kind}`;
  } catch (cause) {
    throw new Error(`${kind} ${JSON.stringify(args)}: .NET says ${answer}`, { cause });
  }
}
