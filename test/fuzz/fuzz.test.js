import { expect, test } from "vitest";
import * as notations from "../../src/cli/notations.js";
import { seededRandom } from "../support/random.js";
import { notationsTarget } from "./notations.js";
import { fuzz, TARGETS } from "./targets.js";

const ROUNDS = 1500;
const ALL = { ...TARGETS, notations: notationsTarget(notations) };

test.each(Object.keys(ALL))("the %s parser agrees with the plain reference", (name) => {
  const counts = fuzz(ALL[name], seededRandom(name), (round) => round < ROUNDS);
  expect(counts.accepted).toBeGreaterThan(ROUNDS / 10);
  expect(counts.refused).toBeGreaterThan(ROUNDS / 10);
});
