// What a reader could write in a few lines instead of using guidkit. It checks nothing.

const encoder = new TextEncoder();
const DASH = 0x2d;
const LINE_FEED = 0x0a;
const LINE_LENGTH = 37;

/** Where the digits of each byte start in format D. */
const BYTE_STARTS = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];
const DIGIT_VALUES = Uint8Array.from({ length: 128 }, (_, code) =>
  Number.parseInt(String.fromCharCode(code), 16),
);
const DIGIT_CODES = encoder.encode("0123456789abcdef");
/** The two ASCII digits of each byte, as a little-endian number. */
const PAIR_CODES = Uint16Array.from(
  { length: 256 },
  (_, byte) => DIGIT_CODES[byte >> 4] | (DIGIT_CODES[byte & 15] << 8),
);

const byteAt = (text, at) =>
  (DIGIT_VALUES[text.charCodeAt(at)] << 4) | DIGIT_VALUES[text.charCodeAt(at + 1)];

export function readId(text, from = 0, bytes = new Uint8Array(16), to = 0) {
  for (let index = 0; index < 16; index++)
    bytes[to + index] = byteAt(text, from + BYTE_STARTS[index]);
  return bytes;
}

export const readIdAsArray = (text) => BYTE_STARTS.map((at) => byteAt(text, at));

/** A parser that is written out for all 32 digits. It returns integers of `width` digits each. */
export function unrolledParser(width) {
  const terms = BYTE_STARTS.flatMap((at) => [at, at + 1]).map(
    (at, digit) => `values[text.charCodeAt(${at})] << ${4 * (width - 1 - (digit % width))}`,
  );
  const integers = [];
  while (terms.length > 0) integers.push(terms.splice(0, width).join(" | "));
  return new Function("values", `return (text) => [${integers}]`)(DIGIT_VALUES);
}

export function readLines(text) {
  const packed = new Uint8Array((16 * text.length) / LINE_LENGTH);
  for (let at = 0, to = 0; at < text.length; at += LINE_LENGTH, to += 16)
    readId(text, at, packed, to);
  return packed;
}

/** Some engines read an array faster than a string. */
export function readEncodedLines(text) {
  const codes = encoder.encode(text);
  const packed = new Uint8Array((16 * text.length) / LINE_LENGTH);
  for (let line = 0, to = 0; line < codes.length; line += LINE_LENGTH) {
    for (let index = 0; index < 16; index++) {
      const at = line + BYTE_STARTS[index];
      packed[to++] = (DIGIT_VALUES[codes[at]] << 4) | DIGIT_VALUES[codes[at + 1]];
    }
  }
  return packed;
}

export function readHex(text, bytes) {
  const length = text.length >> 1;
  for (let index = 0; index < length; index++) bytes[index] = byteAt(text, 2 * index);
  return bytes;
}

/** `pairs` is a Uint16Array over the target. */
export function writeHex(bytes, pairs) {
  // V8's middle tier is slow to read the length of a typed array, so it is read only once.
  const { length } = bytes;
  for (let index = 0; index < length; index++) pairs[index] = PAIR_CODES[bytes[index]];
}

/** A Uint16Array cannot start at an odd offset, so this stores single bytes. */
export function writeHexAt(bytes, target, offset) {
  const { length } = bytes;
  for (let index = 0, to = offset; index < length; index++, to += 2) {
    const pair = PAIR_CODES[bytes[index]];
    target[to] = pair;
    target[to + 1] = pair >> 8;
  }
}

export function writeLines(packed) {
  const lines = new Uint8Array((LINE_LENGTH * packed.length) / 16).fill(DASH);
  const view = new DataView(lines.buffer);
  for (let at = 0, to = 0; at < packed.length; at += 16, to += LINE_LENGTH) {
    for (let index = 0; index < 16; index++)
      view.setUint16(to + BYTE_STARTS[index], PAIR_CODES[packed[at + index]], true);
    lines[to + 36] = LINE_FEED;
  }
  return lines;
}

/** It uses nothing else from this file, because `formatterFor` compiles its source again. */
function createFormatter({ Buffer, isNode }, digits, starts) {
  const digitCodes = new TextEncoder().encode(digits);
  const codes = Buffer ? Buffer.alloc(36, "-") : new Array(36).fill(0x2d);
  if (isNode) {
    const view = new DataView(codes.buffer, codes.byteOffset);
    const pairCodes = new Uint16Array(256).map(
      (_, byte) => digitCodes[byte >> 4] | (digitCodes[byte & 15] << 8),
    );
    return (bytes, from) => {
      for (let index = 0; index < 16; index++)
        view.setUint16(starts[index], pairCodes[bytes[from + index]], true);
      return codes.latin1Slice();
    };
  }
  return (bytes, from) => {
    for (let index = 0; index < 16; index++) {
      codes[starts[index]] = digitCodes[bytes[from + index] >> 4];
      codes[starts[index] + 1] = digitCodes[bytes[from + index] & 15];
    }
    return Buffer ? codes.latin1Slice() : String.fromCharCode(...codes);
  };
}

let formatterCount = 0;

/**
 * Returns a function that gives format D for the 16 bytes at an offset, in this runtime's fastest
 * way. Each has its own source, because an engine optimizes the only closure of a function best.
 */
export function formatterFor(runtime, digits = "0123456789abcdef") {
  const create = new Function(`return ${createFormatter} // ${formatterCount++}`)();
  return create(runtime, digits, BYTE_STARTS);
}

export function stamped(bytes, from, version) {
  bytes[from + 6] = (bytes[from + 6] & 0x0f) | (version << 4);
  bytes[from + 8] = (bytes[from + 8] & 0x3f) | 0x80;
  return bytes;
}
