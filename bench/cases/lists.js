import { bytesToHex } from "@noble/hashes/utils.js";
import * as uuid from "uuid";
import { formatGuids, parseGuids } from "../../dist/index.js";
import { BY_HAND } from "../sweeps.js";
import { readEncodedLines, readLines, writeLines } from "./by-hand.js";
import { flat, group, hasNativeHex, limit, noise, ours, peer, RFC_BYTES, TEXTS } from "./shared.js";

// A list is short, so that its memory is reused and no row measures page faults.

const COUNT = TEXTS.length;
const RFC = { order: "rfc" };
const encoder = new TextEncoder();
const decoder = new TextDecoder();

function formatWithUuid(packed) {
  let text = "";
  for (let at = 0; at < packed.length; at += 16) text += `${uuid.stringify(packed, at)}\n`;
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

/** `peersOf` takes the list as inputs, and returns the peers. */
function parsing(name, list, peersOf) {
  const texts = flat([list]);
  const ascii = encoder.encode(list);
  const contenders = [
    ours("guidkit", texts, (text) => parseGuids(text, RFC), bytesToHex),
    ours("guidkit, from bytes", [ascii], (bytes) => parseGuids(bytes, RFC), bytesToHex),
    ...peersOf(texts),
    limit([ascii], (bytes) => bytes.slice()),
  ];
  return group(name, contenders, COUNT);
}

export function listGroups({ Buffer }) {
  const packed = Uint8Array.from(RFC_BYTES.flatMap((bytes) => [...bytes]));
  const uniform = TEXTS.map(SPELLINGS[0]).join("");
  const picks = noise(COUNT);
  const mixed = TEXTS.map((text, index) => SPELLINGS[picks[index] % SPELLINGS.length](text)).join(
    "",
  );
  const decoded = (lines) => decoder.decode(lines);
  const digitsOf = (text) => text.replace(/[-\s"{}()]+/g, "");
  const formatting = [
    ours("guidkit", [packed], (bytes) => formatGuids(bytes, RFC), decoded),
    peer("uuid", [packed], formatWithUuid),
    peer(BY_HAND, [packed], writeLines, decoded),
    limit([encoder.encode(uniform)], (bytes) => bytes.slice()),
  ];
  return [
    group("formatGuids", formatting, COUNT),
    parsing("parseGuids", uniform, (texts) => [
      peer("uuid", texts, parseWithUuid, bytesToHex),
      peer(`${BY_HAND}, on the string`, texts, readLines, bytesToHex),
      peer(`${BY_HAND}, after TextEncoder`, texts, readEncodedLines, bytesToHex),
    ]),
    parsing("parseGuids, mixed lines", mixed, (texts) => [
      Buffer && peer("Buffer", texts, (text) => Buffer.from(digitsOf(text), "hex"), bytesToHex),
      hasNativeHex &&
        peer("fromHex", texts, (text) => Uint8Array.fromHex(digitsOf(text)), bytesToHex),
    ]),
  ];
}
