import { DIGIT_VALUES } from "./digits.js";

/** Hex text, as a string or as ASCII. */
export type Hex = string | Uint8Array;

// One loop for both kinds of text is a fifth slower, as the case "decodeHexInto, 24 bytes" shows.

function decodeString(text: string, bytes: Uint8Array): boolean {
  const values = DIGIT_VALUES;
  let faults = 0;
  for (let at = 0, { length } = text; at < length; at += 2) {
    const byte = (values[text.charCodeAt(at)] << 4) | values[text.charCodeAt(at + 1)];
    faults |= byte;
    bytes[at >> 1] = byte;
  }
  return faults >= 0;
}

function decodeAscii(ascii: Uint8Array, bytes: Uint8Array): boolean {
  const values = DIGIT_VALUES;
  let faults = 0;
  for (let at = 0, { length } = ascii; at < length; at += 2) {
    const byte = (values[ascii[at]] << 4) | values[ascii[at + 1]];
    faults |= byte;
    bytes[at >> 1] = byte;
  }
  return faults >= 0;
}

/** Fills `bytes` in a plain loop, and returns whether all characters were hex digits. */
export function decodeInLoop(text: Hex, bytes: Uint8Array): boolean {
  return typeof text === "string" ? decodeString(text, bytes) : decodeAscii(text, bytes);
}
