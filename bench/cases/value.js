import { Guid as TypescriptGuid } from "guid-typescript";
import * as uuid from "uuid";
import { UUID } from "uuidv7";
import { Guid as WinGuid } from "win-guid";
import { fromBase64, Guid, GuidMap, toBase64, toBase64Url } from "../../dist/index.js";
import { BY_HAND } from "../sweeps.js";
import { formatterFor, readId, readIdAsArray, unrolledParser } from "./by-hand.js";
import {
  aside,
  creating,
  dashed,
  flat,
  group,
  hasNativeHex,
  ours,
  peer,
  RFC_BYTES,
  reading,
  TEXTS,
  textOf,
  UNROLLED_ID,
} from "./shared.js";

const GUIDS = TEXTS.map(Guid.parse);
const OTHER_FORMATS = ["N", "B", "P", "X"];
/** The ids in RFC order, at odd and even offsets of one array, as in rows from a database. */
const OFFSETS = RFC_BYTES.map((_, index) => 19 * index + 3);
function rowsOf({ Buffer }) {
  const rows = Buffer?.alloc(19 * OFFSETS.length) ?? new Uint8Array(19 * OFFSETS.length);
  for (const [index, bytes] of RFC_BYTES.entries()) rows.set(bytes, OFFSETS[index]);
  return rows;
}

const lowerCase = (value) => `${value}`.toLowerCase();

const undashed = (id) =>
  id.slice(0, 8) + id.slice(9, 13) + id.slice(14, 18) + id.slice(19, 23) + id.slice(24);

const DASHED = new RegExp(`^${UNROLLED_ID}$`);

function parsing({ Buffer }) {
  const inFormat = (format) => flat(GUIDS.map((guid) => guid.toString(format)));
  const utf8 = TEXTS.map((text) => new TextEncoder().encode(text));
  return group("parse", [
    ours("guidkit", TEXTS, (text) => Guid.parse(text)),
    ...OTHER_FORMATS.map((format) =>
      ours(`guidkit, ${format}`, inFormat(format), (text) => Guid.parse(text)),
    ),
    ours("guidkit, parseUtf8", utf8, (bytes) => Guid.parseUtf8(bytes)),
    ours("guidkit, white space", flat(TEXTS.map((text) => ` ${text}\r\n`)), (text) =>
      Guid.parse(text),
    ),
    reading(TEXTS),
    peer("uuid", TEXTS, (text) => uuid.parse(text), textOf),
    peer("uuidv7", TEXTS, (text) => UUID.parse(text)),
    peer("win-guid", TEXTS, (text) => WinGuid.fromString(text), lowerCase),
    // A lookup table is faster everywhere, but this is what most people would write.
    Buffer && peer("Buffer", TEXTS, (text) => Buffer.from(undashed(text), "hex"), textOf),
    peer(`${BY_HAND}, to a Uint8Array`, TEXTS, (text) => readId(text), textOf),
    peer(`${BY_HAND}, to a plain array`, TEXTS, readIdAsArray, (bytes) =>
      textOf(Uint8Array.from(bytes)),
    ),
    ...[8, 4].map((width) =>
      peer(`${BY_HAND}, to integers of ${width} digits`, TEXTS, unrolledParser(width), (integers) =>
        dashed(integers.map((value) => (value >>> 0).toString(16).padStart(width, "0")).join("")),
      ),
    ),
  ]);
}

function formatting(runtime) {
  const { Buffer } = runtime;
  const buffers = Buffer && RFC_BYTES.map((bytes) => Buffer.from(bytes));
  const [formatOwn, formatInRows] = [formatterFor(runtime), formatterFor(runtime)];
  const rows = rowsOf(runtime);
  const digitsOf = (text) => dashed(text.replace(/0x|[^\da-f]/g, ""));
  const target = new Uint8Array(36);
  return group("format", [
    ours("guidkit", GUIDS, (guid) => guid.toString()),
    ...OTHER_FORMATS.map((format) =>
      ours(`guidkit, ${format}`, GUIDS, (guid) => guid.toString(format), digitsOf),
    ),
    ours(
      "guidkit, formatInto",
      GUIDS,
      (guid) => guid.formatInto(target),
      () => String.fromCharCode(...target),
    ),
    creating(36),
    peer("uuid", RFC_BYTES, (bytes) => uuid.stringify(bytes)),
    peer("uuidv7", TEXTS.map(UUID.parse), (value) => value.toString()),
    peer("win-guid", TEXTS.map(WinGuid.fromString), (value) => value.toString(), lowerCase),
    peer(`${BY_HAND}, from its own array`, RFC_BYTES, (bytes) => formatOwn(bytes, 0)),
    peer(`${BY_HAND}, from one large array`, OFFSETS, (at) => formatInRows(rows, at)),
    Buffer && peer("Buffer", buffers, (bytes) => dashed(bytes.hexSlice())),
    hasNativeHex && peer("toHex", RFC_BYTES, (bytes) => dashed(bytes.toHex())),
  ]);
}

/** A database client's job. The ids are in RFC order, because `uuid` knows no other. */
function upperCaseRows(runtime) {
  const { Buffer } = runtime;
  const rows = rowsOf(runtime);
  const formatByHand = formatterFor(runtime, "0123456789ABCDEF");
  const UPPER = { upper: true };
  return group("bytes to upper case", [
    ours("guidkit", OFFSETS, (at) => Guid.read(rows, at, "rfc").toString("D", UPPER)),
    peer("uuid", OFFSETS, (at) => uuid.stringify(rows, at).toUpperCase()),
    Buffer && peer("Buffer", OFFSETS, (at) => dashed(rows.hexSlice(at, at + 16)).toUpperCase()),
    hasNativeHex &&
      peer("toHex", OFFSETS, (at) => dashed(rows.subarray(at, at + 16).toHex()).toUpperCase()),
    peer(BY_HAND, OFFSETS, (at) => formatByHand(rows, at)),
  ]);
}

/** Each value beside an equal one or its neighbour, by turns. */
function pairs(parse) {
  return TEXTS.map((text, index) => [parse(text), parse(TEXTS[index & ~1])]);
}

function smallMethods({ Buffer }) {
  const buffers = Buffer && pairs((text) => Buffer.from(uuid.parse(text)));
  const guidMap = new GuidMap(GUIDS.map((guid, index) => [guid, index]));
  const nativeMap = new Map(TEXTS.map((text, index) => [text, index]));
  const ownTexts = flat(TEXTS);
  return [
    group("isValid", [
      ours("guidkit", TEXTS, (text) => Guid.isValid(text)),
      peer("uuid", TEXTS, (text) => uuid.validate(text)),
      peer("guid-typescript", TEXTS, (text) => TypescriptGuid.isGuid(text)),
      peer("RegExp", TEXTS, (text) => DASHED.test(text)),
    ]),
    group("equals", [
      ours("guidkit", pairs(Guid.parse), (pair) => pair[0].equals(pair[1])),
      peer("uuidv7", pairs(UUID.parse), (pair) => pair[0].equals(pair[1])),
      peer("guid-typescript", pairs(TypescriptGuid.parse), (pair) => pair[0].equals(pair[1])),
      peer("two strings", flat(pairs(String)), (pair) => pair[0] === pair[1]),
    ]),
    group("compare", [
      ours("guidkit", pairs(Guid.parse), (pair) => Guid.compare(pair[0], pair[1])),
      peer("uuidv7", pairs(UUID.parse), (pair) => pair[0].compareTo(pair[1])),
      Buffer && peer("Buffer", buffers, (pair) => Buffer.compare(pair[0], pair[1])),
    ]),
    group("GuidMap.get", [
      ours("guidkit", GUIDS, (guid) => guidMap.get(guid)),
      peer("Map by toString()", GUIDS, (guid) => nativeMap.get(guid.toString())),
      aside("Map, given strings", ownTexts, (text) => nativeMap.get(text)),
    ]),
  ];
}

function notations({ Buffer }) {
  const arrays = GUIDS.map((guid) => guid.toBytes());
  const buffers = Buffer && arrays.map((bytes) => Buffer.from(bytes));
  const texts = flat(GUIDS.map((guid) => toBase64(guid)));
  const asGuid = (bytes) => `${Guid.fromBytes(bytes)}`;
  const URL_SAFE = { alphabet: "base64url", omitPadding: true };
  const hasNative = "fromBase64" in Uint8Array;
  return [
    group("toBase64", [
      ours("guidkit", GUIDS, (guid) => toBase64(guid)),
      Buffer && peer("Buffer", buffers, (bytes) => bytes.base64Slice()),
      hasNative && peer("the built-in", arrays, (bytes) => bytes.toBase64()),
    ]),
    group("toBase64Url", [
      ours("guidkit", GUIDS, (guid) => toBase64Url(guid)),
      Buffer && peer("Buffer", buffers, (bytes) => bytes.base64urlSlice()),
      hasNative && peer("the built-in", arrays, (bytes) => bytes.toBase64(URL_SAFE)),
    ]),
    group("fromBase64", [
      ours("guidkit", texts, (text) => fromBase64(text)),
      Buffer && peer("Buffer", texts, (text) => Buffer.from(text, "base64"), asGuid),
      hasNative && peer("the built-in", texts, (text) => Uint8Array.fromBase64(text), asGuid),
    ]),
  ];
}

export function valueGroups(runtime) {
  return [
    parsing(runtime),
    formatting(runtime),
    upperCaseRows(runtime),
    ...smallMethods(runtime),
    ...notations(runtime),
  ];
}

export const KEPT_VALUES = {
  "A `Guid` object": (index) => Guid.parse(TEXTS[index % TEXTS.length]),
  "The string from `toString()`": (index) => GUIDS[index % GUIDS.length].toString(),
  "The array from `uuid`'s `parse`": (index) => uuid.parse(TEXTS[index % TEXTS.length]),
  "The string from `crypto.randomUUID()`": () => crypto.randomUUID(),
};
