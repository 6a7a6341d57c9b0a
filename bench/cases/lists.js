import { bytesToHex } from "@noble/hashes/utils.js";
import * as uuid from "uuid";
import { formatGuids, parseGuids } from "../../dist/index.js";
import { flat, group, hasNativeHex, limit, noise, ours, peer, RFC_BYTES, TEXTS } from "./shared.js";

// A list is short, so that its memory is reused and no row measures page faults. The peers work on
// strings, which is their best, and those over hex check nothing.

const COUNT = TEXTS.length;
const RFC = { order: "rfc" };
const encoder = new TextEncoder();
const decoder = new TextDecoder();

function formatWithUuid(packed) {
  let text = "";
  for (let at = 0; at < packed.length; at += 16) text += `${uuid.stringify(packed, at)}\n`;
  return text;
}

function linesOfHex(hex) {
  let text = "";
  for (let at = 0; at < hex.length; at += 32) {
    text += `${hex.slice(at, at + 8)}-${hex.slice(at + 8, at + 12)}-${hex.slice(at + 12, at + 16)}-${hex.slice(at + 16, at + 20)}-${hex.slice(at + 20, at + 32)}\n`;
  }
  return text;
}

function parseWithUuid(text) {
  const packed = new Uint8Array((16 * text.length) / 37);
  for (let at = 0, to = 0; at < text.length; at += 37, to += 16)
    packed.set(uuid.parse(text.slice(at, at + 36)), to);
  return packed;
}

const SPELLINGS = [
  (text) => `${text}\n`,
  (text) => `{${text.toUpperCase()}}\r\n`,
  (text) => `"${text}"\r\n`,
  (text) => `  (${text})\n`,
  (text) => `${text.replaceAll("-", "")}\n`,
];

function parsing(name, list, punctuation, { Buffer }, ...others) {
  const texts = flat([list]);
  const ascii = encoder.encode(list);
  const digitsOf = (text) => text.replace(punctuation, "");
  const contenders = [
    ours("guidkit", texts, (text) => parseGuids(text, RFC), bytesToHex),
    ours("guidkit, from bytes", [ascii], (bytes) => parseGuids(bytes, RFC), bytesToHex),
    Buffer && peer("Buffer", texts, (text) => Buffer.from(digitsOf(text), "hex"), bytesToHex),
    hasNativeHex &&
      peer("fromHex", texts, (text) => Uint8Array.fromHex(digitsOf(text)), bytesToHex),
    limit([ascii], (bytes) => bytes.slice()),
  ];
  return group(name, [...contenders, ...others], COUNT);
}

export function listGroups(runtime) {
  const { Buffer } = runtime;
  const packed = Uint8Array.from(RFC_BYTES.flatMap((bytes) => [...bytes]));
  const uniform = TEXTS.map(SPELLINGS[0]).join("");
  const picks = noise(COUNT);
  const mixed = TEXTS.map((text, index) => SPELLINGS[picks[index] % SPELLINGS.length](text)).join(
    "",
  );
  const formatting = [
    ours(
      "guidkit",
      [packed],
      (bytes) => formatGuids(bytes, RFC),
      (lines) => decoder.decode(lines),
    ),
    peer("uuid", [packed], formatWithUuid),
    Buffer && peer("Buffer", [Buffer.from(packed)], (bytes) => linesOfHex(bytes.toString("hex"))),
    hasNativeHex && peer("toHex", [packed], (bytes) => linesOfHex(bytes.toHex())),
    limit([encoder.encode(uniform)], (bytes) => bytes.slice()),
  ];
  return [
    group("formatGuids", formatting, COUNT),
    parsing(
      "parseGuids",
      uniform,
      /[-\n]/g,
      runtime,
      peer("uuid", flat([uniform]), parseWithUuid, bytesToHex),
    ),
    parsing("parseGuids, mixed lines", mixed, /[-\s"{}()]+/g, runtime),
  ];
}
