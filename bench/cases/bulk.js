import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import * as uuid from "uuid";
import {
  decodeHex,
  decodeHexInto,
  encodeHex,
  encodeHexInto,
  formatGuids,
  parseGuids,
} from "../../dist/index.js";
import { aside, flat, group, hasNativeHex, noise, ours, peer } from "./shared.js";

const LIST_COUNT = 100_000;
const RFC = { order: "rfc" };
const encoder = new TextEncoder();
const decoder = new TextDecoder();

function hexGroups(label, size, inputCount, { Buffer }) {
  // Every contender gets the same kind of array.
  const wrap = (bytes) => (Buffer ? Buffer.from(bytes) : bytes);
  const sources = Array.from({ length: inputCount }, (_, seed) => wrap(noise(size, seed)));
  const strings = flat(sources.map((bytes) => bytesToHex(bytes)));
  const ascii = strings.map((text) => wrap(encoder.encode(text)));
  const digits = wrap(new Uint8Array(2 * size));
  const bytes = wrap(new Uint8Array(size));
  // Clearing the target makes each contender show its own work.
  const taken = (target) => () => {
    const answer = bytesToHex(target);
    target.fill(0);
    return answer;
  };
  return [
    group(`encodeHexInto, ${label}`, [
      ours("guidkit", sources, (source) => encodeHexInto(source, digits), taken(digits)),
      Buffer &&
        peer(
          "Buffer",
          sources,
          (source) => digits.write(source.toString("hex"), "latin1"),
          taken(digits),
        ),
      Buffer &&
        aside(
          "Buffer, to a string",
          sources,
          (source) => source.toString("hex"),
          (text) => bytesToHex(encoder.encode(text)),
        ),
      hasNativeHex &&
        peer(
          "toHex",
          sources,
          (source) => encoder.encodeInto(source.toHex(), digits),
          taken(digits),
        ),
    ]),
    group(`decodeHexInto, ${label}`, [
      ours("guidkit", ascii, (text) => decodeHexInto(text, bytes), taken(bytes)),
      Buffer &&
        peer("Buffer", ascii, (text) => bytes.write(text.toString("latin1"), "hex"), taken(bytes)),
      Buffer &&
        aside("Buffer, from a string", strings, (text) => bytes.write(text, "hex"), taken(bytes)),
      hasNativeHex &&
        peer("setFromHex", ascii, (text) => bytes.setFromHex(decoder.decode(text)), taken(bytes)),
    ]),
    group(`encodeHex, ${label}`, [
      ours("guidkit", sources, (source) => encodeHex(source)),
      Buffer && peer("Buffer", sources, (source) => source.toString("hex")),
      hasNativeHex && peer("toHex", sources, (source) => source.toHex()),
      peer("@noble/hashes", sources, (source) => bytesToHex(source)),
    ]),
    group(`decodeHex, ${label}`, [
      ours("guidkit", strings, (text) => decodeHex(text), bytesToHex),
      Buffer && peer("Buffer", strings, (text) => Buffer.from(text, "hex"), bytesToHex),
      hasNativeHex && peer("fromHex", strings, (text) => Uint8Array.fromHex(text), bytesToHex),
      peer("@noble/hashes", strings, (text) => hexToBytes(text), bytesToHex),
    ]),
  ];
}

function formatWithUuid(packed) {
  let text = "";
  for (let at = 0; at < packed.length; at += 16) text += `${uuid.stringify(packed, at)}\n`;
  return encoder.encode(text);
}

function parseWithUuid(list) {
  const lines = decoder.decode(list).split("\n");
  const packed = new Uint8Array(16 * (lines.length - 1));
  for (let index = 0; index < lines.length - 1; index++)
    packed.set(uuid.parse(lines[index]), 16 * index);
  return packed;
}

function listGroups() {
  const packed = noise(16 * LIST_COUNT);
  // uuid refuses a GUID without these bits.
  for (let at = 0; at < packed.length; at += 16)
    uuid.v4({ random: packed.subarray(at, at + 16) }, packed, at);
  const list = formatWithUuid(packed);
  const asText = (bytes) => decoder.decode(bytes);
  return [
    group(
      "formatGuids, per GUID",
      [
        ours("guidkit", [packed], (bytes) => formatGuids(bytes, RFC), asText),
        ours("guidkit, Windows order", [parseGuids(list)], (bytes) => formatGuids(bytes), asText),
        peer("uuid", [packed], formatWithUuid, asText),
      ],
      LIST_COUNT,
    ),
    group(
      "parseGuids, per GUID",
      [
        ours("guidkit", [list], (bytes) => parseGuids(bytes, RFC), bytesToHex),
        ours("guidkit, from a string", [asText(list)], (text) => parseGuids(text, RFC), bytesToHex),
        peer("uuid", [list], parseWithUuid, bytesToHex),
      ],
      LIST_COUNT,
    ),
  ];
}

export function bulkGroups(host) {
  return [
    ...hexGroups("16 bytes", 16, 1024, host),
    ...hexGroups("1 MB", 1 << 20, 1, host),
    ...listGroups(),
  ];
}
