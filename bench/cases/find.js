import { findGuids } from "../../dist/index.js";
import { readId } from "./by-hand.js";
import { aside, flat, group, ours, peer, TEXTS, textOf, UNROLLED_ID } from "./shared.js";

const ANYWHERE = new RegExp(UNROLLED_ID, "g");
const AT_INDEX = new RegExp(UNROLLED_ID, "y");

/** A service's log of about `size` characters, with an id on one line in `every`. */
function logOf(size, every) {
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
function withPattern(text) {
  let [last, count] = [undefined, 0];
  while (ANYWHERE.test(text)) {
    last = readId(text, ANYWHERE.lastIndex - 36);
    count++;
  }
  return [last, count];
}

/** Tries the pattern only where two dashes are four characters apart. */
function withIndexOf(text) {
  let [last, count] = [undefined, 0];
  for (let dash = text.indexOf("-", 8); dash >= 0; dash = text.indexOf("-", dash + 1)) {
    if (text[dash + 5] !== "-") continue;
    AT_INDEX.lastIndex = dash - 8;
    if (!AT_INDEX.test(text)) continue;
    last = readId(text, dash - 8);
    count++;
    dash += 35;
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
      peer("RegExp, alone", [log], withPattern, answer),
      peer("RegExp, after indexOf", [log], withIndexOf, answer),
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
