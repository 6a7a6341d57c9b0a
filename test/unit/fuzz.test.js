import { expect, test } from "vitest";
import * as notations from "../../src/cli/notations.js";
import { ByteFinder } from "../../src/find/byte-finder.js";
import { notationsTarget } from "../support/fuzz-notations.js";
import { fuzz, TARGETS } from "../support/fuzz-targets.js";
import { SAVINGS } from "../support/planting.js";
import { seededRandom } from "../support/random.js";

const ROUNDS = 1500;
const ALL = { ...TARGETS, notations: notationsTarget(notations) };

test.each(Object.keys(ALL))("the %s parser agrees with the plain reference", (name) => {
  const counts = fuzz(ALL[name], seededRandom(name), (round) => round < ROUNDS);
  expect(counts.accepted).toBeGreaterThan(ROUNDS / 10);
  expect(counts.refused).toBeGreaterThan(ROUNDS / 10);
});

test("a stream gives the same ids and near misses, however it is cut", () => {
  const random = seededRandom("chunks");
  for (let round = 0; round < ROUNDS; round++) {
    const [text, saving, bareDigits] = TARGETS.find.make(random);
    const bytes = Buffer.from(SAVINGS[saving](text));
    const search = (sizeOfNext) => {
      const events = [];
      const finder = new ByteFinder({
        bareDigits,
        onNearMiss: (miss) => events.push([miss.message, miss.index]),
      });
      for (let at = 0, size; at < bytes.length; at += size) {
        size = sizeOfNext();
        for (const found of finder.feed(bytes.subarray(at, at + size), at + size >= bytes.length))
          events.push(found);
      }
      return events;
    };
    expect(search(() => 1 + random.below(30 + (bytes.length >> 4)))).toEqual(
      search(() => bytes.length),
    );
  }
});
