import { findGuids } from "guidkit";
import { expect } from "vitest";
import { ByteFinder } from "../../src/find/byte-finder.js";
import { SAVINGS } from "./planting.js";

export const ONLY_A_PART =
  "it is only part of a GUID; if a line was wrapped, write the text again without wrapping (in PowerShell, select the properties that you need, and pipe them to ConvertTo-Json -Depth 100 -WarningAction Stop); unfold the lines only in LDIF or mail, because joining the lines of a table can give a wrong id";

/** What a search returns and reports, in order. `outcome` is the id, or the reason for a report. */
export function eventsOf(search) {
  const events = [];
  const onNearMiss = ({ message, index, line }) =>
    events.push({ outcome: message.split(`on line ${line}: `)[1], index, line });
  for (const { guid, ...place } of search({ onNearMiss }))
    events.push({ outcome: `${guid}`, ...place });
  return events;
}

export function* findInPieces(text, size, options) {
  const [bytes, finder] = [Buffer.from(text), new ByteFinder(options)];
  for (let at = 0; at < bytes.length; at += size)
    yield* finder.feed(bytes.subarray(at, at + size), false);
  yield* finder.feed(new Uint8Array(0), true);
}

/** The outcomes for a text, which must be the same however it is saved, and byte by byte. */
export function outcomesIn(text) {
  const [first, ...others] = [
    ...Object.values(SAVINGS).map((save) => (options) => findGuids(save(text), options)),
    (options) => findInPieces(text, 1, options),
  ].map((search) => eventsOf(search).map(({ outcome }) => outcome));
  for (const outcomes of others) expect(outcomes).toEqual(first);
  return first;
}
