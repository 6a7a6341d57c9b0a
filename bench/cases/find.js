import * as uuid from "uuid";
import { findGuids } from "../../dist/index.js";
import { aside, flat, group, ours, peer, TEXTS } from "./shared.js";

const USUAL_PATTERN = /[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}/gi;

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

/** The last id found, and the count of all. */
function tally(ids, bytesOf) {
  let [last, count] = [undefined, 0];
  for (const id of ids) {
    last = bytesOf(id);
    count++;
  }
  return [last, count];
}

/** Its times are for one line. */
function findGroup(name, size, every) {
  const log = logOf(size, every);
  const withGuidkit = (input) => tally(findGuids(input), ({ guid }) => guid);
  const withUuid = (text) => tally(text.matchAll(USUAL_PATTERN), ([match]) => uuid.parse(match));
  return group(
    name,
    [
      ours("guidkit", [log], withGuidkit),
      aside("guidkit, from bytes", [new TextEncoder().encode(log)], withGuidkit),
      peer(
        "matchAll and uuid",
        [log],
        withUuid,
        ([last, count]) => `${uuid.stringify(last)},${count}`,
      ),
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
