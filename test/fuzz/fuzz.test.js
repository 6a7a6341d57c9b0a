import { expect, test } from "vitest";
import { seededRandom } from "../support/random.js";
import { fuzz, TARGETS } from "./targets.js";

const ROUNDS = 1500;

test.each(Object.keys(TARGETS))("the %s parser agrees with the plain reference", (name) => {
  const counts = fuzz(TARGETS[name], seededRandom(name), (round) => round < ROUNDS);
  expect(counts.accepted).toBeGreaterThan(ROUNDS / 10);
  expect(counts.refused).toBeGreaterThan(ROUNDS / 10);
});
