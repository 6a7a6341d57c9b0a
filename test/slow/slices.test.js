// What docs/text.md says about an id that is a slice of a long text.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { Guid } from "guidkit";
import { parse, tryParse } from "guidkit/text";
import { expect, test } from "vitest";
import { SAMPLE } from "../support/known-values.js";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

function usedMegabytes() {
  collect();
  return process.memoryUsage().heapUsed / 1e6;
}

test.each([
  ["parse", true, parse],
  ["tryParse", true, tryParse],
  ["Guid.parse(slice).toString()", false, (slice) => Guid.parse(slice).toString()],
])("%s keeps the long text in memory: %s", (_, keepsText, read) => {
  const before = usedMegabytes();
  const ids = Array.from({ length: 100 }, () => read(SAMPLE.text.padEnd(250_000).slice(0, 36)));
  expect([usedMegabytes() - before > 10, ids[99]]).toEqual([keepsText, SAMPLE.text]);
});
