import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { decodeHex, decodeHexInto, encodeHex, encodeHexInto } from "../../dist/index.js";
import { HEX_CASES } from "../sweeps.js";
import { aside, flat, group, hasNativeHex, noise, ours, peer } from "./shared.js";

const encoder = new TextEncoder();

function copyCodes(text, target) {
  for (let at = 0; at < text.length; at++) target[at] = text.charCodeAt(at);
}

function groupsOfCase({ label, least, most }, { Buffer }) {
  // Every contender gets the same kind of array.
  const wrap = (bytes) => (Buffer ? Buffer.from(bytes) : bytes);
  const sizes = Array.from(noise(least === most && most >= 1000 ? 16 : 256), (share) =>
    Math.round(least * (most / least) ** (share / 255)),
  );
  const sources = sizes.map((size, seed) => wrap(noise(size, seed)));
  const strings = flat(sources.map((bytes) => bytesToHex(bytes)));
  const ascii = strings.map((text) => wrap(encoder.encode(text)));
  const digits = wrap(new Uint8Array(2 * most));
  const bytes = wrap(new Uint8Array(most));
  // Clearing the target makes each contender show its own work.
  const taken = (target, read) => () => {
    const answer = read(target);
    target.fill(0);
    return answer;
  };
  const written = taken(bytes, bytesToHex);
  const writtenDigits = taken(digits, (codes) => String.fromCharCode(...codes.filter(Boolean)));
  const intoDigits = (name, run) => peer(name, sources, run, writtenDigits);
  return [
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
    group(`encodeHexInto, ${label}`, [
      ours("guidkit", sources, (source) => encodeHexInto(source, digits), writtenDigits),
      // The built-in functions return a string, and there are three ways to copy it to the target.
      Buffer && intoDigits("Buffer", (source) => digits.write(source.toString("hex"), "latin1")),
      ...(hasNativeHex
        ? [
            Buffer &&
              intoDigits("toHex, write", (source) => digits.write(source.toHex(), "latin1")),
            intoDigits("toHex, encodeInto", (source) => encoder.encodeInto(source.toHex(), digits)),
            intoDigits("toHex, a loop", (source) => copyCodes(source.toHex(), digits)),
          ]
        : []),
    ]),
    group(`decodeHexInto, ${label}`, [
      ours("guidkit", strings, (text) => decodeHexInto(text, bytes), written),
      aside("guidkit, from ASCII bytes", ascii, (text) => decodeHexInto(text, bytes), written),
      Buffer && peer("Buffer", strings, (text) => bytes.write(text, "hex"), written),
      hasNativeHex && peer("setFromHex", strings, (text) => bytes.setFromHex(text), written),
    ]),
  ];
}

export function hexGroups(runtime) {
  return HEX_CASES.flatMap((hexCase) => groupsOfCase(hexCase, runtime));
}
