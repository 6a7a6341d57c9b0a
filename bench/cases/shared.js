import { bytesToHex } from "@noble/hashes/utils.js";
import { parse, v5 } from "uuid";

function withRole(role) {
  return (name, inputs, run, answer) => ({ name, role, inputs, run, answer });
}

export const ours = withRole("ours");
export const peer = withRole("peer");
export const aside = withRole("aside");
export const limit = (inputs, run) => withRole("limit")("the limit", inputs, run);

const times = (count, part) => Array.from({ length: count }, (_, index) => part(index));

/** The limit of a parser: it reads each character, and does nothing with them. */
export function reading(texts) {
  const reads = times(texts[0].length, (index) => `text.charCodeAt(${index})`);
  return limit(texts, new Function("text", `return ${reads.join(" ^ ")}`));
}

/** The limit of a formatter: one bare string creation. */
export function creating(length) {
  const codes = times(length, () => "code");
  const inputs = times(1024, (index) => 0x61 + (index % 6));
  return limit(inputs, new Function("code", `return String.fromCharCode(${codes})`));
}

/** Drops the contenders that this runtime lacks. */
export function group(name, contenders, itemsPerCall) {
  return { name, contenders: contenders.filter(Boolean), itemsPerCall };
}

/** Flat strings, as a parser of JSON or of a file gives them. */
export function flat(texts) {
  return JSON.parse(JSON.stringify(texts));
}

export const TEXTS = flat(Array.from({ length: 1024 }, (_, index) => v5(`${index}`, v5.URL)));
export const NAMES = flat(TEXTS.map((id) => id.slice(0, 10)));
export const RFC_BYTES = TEXTS.map((text) => parse(text));

export const NO_INPUT = new Array(1024).fill(0);
/** As bytes, which spares `uuid` the parsing. */
export const NAMESPACE = parse(v5.DNS);

export const hasNativeHex = typeof Uint8Array.prototype.toHex === "function";

/** The pattern of format D. It has no counts such as {8}, because most engines are slow at those. */
export const UNROLLED_ID = [8, 4, 4, 4, 12].map((count) => "[0-9a-fA-F]".repeat(count)).join("-");

export function dashed(hex) {
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20, 32)}`;
}

export function textOf(rfcBytes) {
  return dashed(bytesToHex(rfcBytes));
}

/** Repeatable bytes with no pattern that a branch predictor could learn. */
export function noise(size, seed = 1) {
  let state = seed;
  return Uint8Array.from({ length: size }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state >>> 24;
  });
}
