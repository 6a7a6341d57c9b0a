import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { decodeHex, decodeHexInto, encodeHex, encodeHexInto } from "../../dist/index.js";
import { AND_A_COPY, BY_HAND, HEX_CASES, isShort } from "../sweeps.js";
import { readHex, writeHex, writeHexAt } from "./by-hand.js";
import { aside, flat, group, hasNativeHex, noise, ours, peer } from "./shared.js";

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** The undocumented methods of Buffer, such as `hexWrite`, skip the choice of an encoding. */
function decodeWithBuffer(Buffer, text) {
  const bytes = Buffer.allocUnsafe(text.length >> 1);
  bytes.hexWrite(text);
  return bytes;
}

/** V8 is slow to allocate the result of `fromHex`. */
function decodeWithSetFromHex(text) {
  const bytes = new Uint8Array(text.length >> 1);
  bytes.setFromHex(text);
  return bytes;
}

function groupsOfCase(hexCase, { Buffer }) {
  const { label, least, most } = hexCase;
  // Every contender gets the same kind of array.
  const wrap = (bytes) => (Buffer ? Buffer.from(bytes) : bytes);
  const sizes = Array.from(noise(least === most && most >= 1000 ? 16 : 256), (share) =>
    Math.round(least * (most / least) ** (share / 255)),
  );
  const sources = sizes.map((size, seed) => wrap(noise(size, seed)));
  const strings = flat(sources.map((bytes) => bytesToHex(bytes)));
  const ascii = strings.map((text) => wrap(encoder.encode(text)));
  const digits = wrap(new Uint8Array(2 * most + 1));
  const bytes = wrap(new Uint8Array(most));
  const pairs = new Uint16Array(digits.buffer, digits.byteOffset, most);
  // Clearing the target makes each contender show its own work.
  const taken = (target, read) => () => {
    const answer = read(target);
    target.fill(0);
    return answer;
  };
  const written = taken(bytes, bytesToHex);
  const writtenDigits = taken(digits, (codes) => decoder.decode(codes).replace(/\0+$/, ""));
  const intoDigits = (name, run) => peer(name, sources, run, writtenDigits);
  const decoding = (name, run) => peer(name, strings, run, bytesToHex);
  const copyDigits = Buffer
    ? (text) => digits.latin1Write(text)
    : (text) => encoder.encodeInto(text, digits);
  // On long input, V8 needs many calls before it fully optimizes a hand-written loop.
  const warmUpCalls = Math.min(100_000, 1e9 / most);
  return [
    group(`encodeHex, ${label}`, [
      ours("guidkit", sources, (source) => encodeHex(source)),
      Buffer && peer("Buffer", sources, (source) => source.hexSlice()),
      hasNativeHex && peer("toHex", sources, (source) => source.toHex()),
      peer("@noble/hashes", sources, (source) => bytesToHex(source)),
    ]),
    group(`decodeHex, ${label}`, [
      ours("guidkit", strings, (text) => decodeHex(text), bytesToHex),
      Buffer && decoding("Buffer", (text) => decodeWithBuffer(Buffer, text)),
      hasNativeHex && decoding("fromHex", (text) => Uint8Array.fromHex(text)),
      hasNativeHex && decoding("setFromHex", decodeWithSetFromHex),
      decoding("@noble/hashes", (text) => hexToBytes(text)),
      decoding(`${BY_HAND}, to a new array`, (text) =>
        readHex(text, new Uint8Array(text.length >> 1)),
      ),
      Buffer &&
        decoding(`${BY_HAND}, to Buffer's pool`, (text) =>
          readHex(text, Buffer.allocUnsafe(text.length >> 1)),
        ),
    ]),
    group(`encodeHexInto, ${label}`, [
      ours("guidkit", sources, (source) => encodeHexInto(source, digits), writtenDigits),
      aside(AND_A_COPY, sources, (source) => copyDigits(encodeHex(source)), writtenDigits),
      // The built-in functions return a string, which must then be copied to the target.
      Buffer && intoDigits("Buffer", (source) => digits.latin1Write(source.hexSlice())),
      hasNativeHex && Buffer && intoDigits("toHex", (source) => digits.latin1Write(source.toHex())),
      { ...intoDigits(BY_HAND, (source) => writeHex(source, pairs)), warmUpCalls },
    ]),
    isShort(hexCase) &&
      group(`encodeHexInto at an odd offset, ${label}`, [
        ours("guidkit", sources, (source) => encodeHexInto(source, digits, 1), writtenDigits),
        Buffer && intoDigits("Buffer", (source) => digits.latin1Write(source.hexSlice(), 1)),
        hasNativeHex &&
          Buffer &&
          intoDigits("toHex", (source) => digits.latin1Write(source.toHex(), 1)),
        { ...intoDigits(BY_HAND, (source) => writeHexAt(source, digits, 1)), warmUpCalls },
      ]),
    group(`decodeHexInto, ${label}`, [
      ours("guidkit", strings, (text) => decodeHexInto(text, bytes), written),
      aside("guidkit, from ASCII bytes", ascii, (text) => decodeHexInto(text, bytes), written),
      aside(AND_A_COPY, strings, (text) => bytes.set(decodeHex(text)), written),
      Buffer && peer("Buffer", strings, (text) => bytes.hexWrite(text), written),
      hasNativeHex && peer("setFromHex", strings, (text) => bytes.setFromHex(text), written),
      peer(BY_HAND, strings, (text) => readHex(text, bytes), written),
    ]),
  ].filter(Boolean);
}

export function hexGroups(runtime) {
  return HEX_CASES.flatMap((hexCase) => groupsOfCase(hexCase, runtime));
}
