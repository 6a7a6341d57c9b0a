import { findGuids } from "../../dist/index.js";
import { aside, flat, group, ours, peer, TEXTS, textOf } from "./shared.js";

const USUAL_PATTERN = /[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}/gi;
/** The same pattern without counts, which some engines run faster. */
const UNROLLED_PATTERN = new RegExp(
  [8, 4, 4, 4, 12].map((count) => "[0-9a-f]".repeat(count)).join("-"),
  "gi",
);

const BYTE_STARTS = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];
const DIGITS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number.parseInt(String.fromCharCode(code), 16),
);

/** Reads the id that ends at `end`. It checks nothing, because the pattern has done that. */
function bytesBefore(text, end) {
  const bytes = new Uint8Array(16);
  for (let index = 0; index < 16; index++) {
    const at = end - 36 + BYTE_STARTS[index];
    bytes[index] = (DIGITS[text.charCodeAt(at)] << 4) | DIGITS[text.charCodeAt(at + 1)];
  }
  return bytes;
}

/** A service's log of about `size` characters, with an id on one line in `every`. */
export function logOf(size, every) {
  const lines = TEXTS.map((text, index) => {
    const time = new Date(Date.UTC(2026, 0, 1) + 7919 * index).toISOString();
    const subject =
      index % every === 0 ? `order=${text}` : "cache=warm upstream=billing-api-eu retries=0";
    return `${time} INFO [http-worker-${index % 16}] GET /api/v2/orders ${subject} status=200 took=${index % 97}ms\n`;
  }).join("");
  return flat([lines.repeat(Math.ceil(size / lines.length))])[0];
}

// Each contender returns the last id that it found, and the count of all.

function withGuidkit(input) {
  let [last, count] = [undefined, 0];
  for (const { guid } of findGuids(input)) {
    last = guid;
    count++;
  }
  return [last, count];
}

/** `test` is the fastest way to search, because it builds no match. */
function withPattern(pattern, text) {
  let [last, count] = [undefined, 0];
  while (pattern.test(text)) {
    last = bytesBefore(text, pattern.lastIndex);
    count++;
  }
  return [last, count];
}

/** Its times are for one line. */
function findGroup(name, size, every) {
  const log = logOf(size, every);
  const answer = ([last, count]) => `${textOf(last)},${count}`;
  return group(
    name,
    [
      ours("guidkit", [log], withGuidkit),
      aside("guidkit, from bytes", [new TextEncoder().encode(log)], withGuidkit),
      peer("RegExp", [log], (text) => withPattern(USUAL_PATTERN, text), answer),
      peer("RegExp, unrolled", [log], (text) => withPattern(UNROLLED_PATTERN, text), answer),
    ],
    log.split("\n").length - 1,
  );
}

export function findGroups() {
  return [
    findGroup("findGuids, an id a line", 250_000, 1),
    findGroup("findGuids, sparse", 250_000, 32),
  ];
}
