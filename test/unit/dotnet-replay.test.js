import { expect, test } from "vitest";
import { DIFFERENCES, judge } from "../support/dotnet-judge.js";
import { DOTNET_SAMPLE, SAMPLE_TEXT } from "../support/dotnet-sample.js";

test("guidkit gives .NET's recorded answers, but for the documented differences", () => {
  const outcomes = new Set(DOTNET_SAMPLE.map((row) => judge(row.slice(0, -1), row.at(-1))));
  const agreements = ["value", "fields", "order", "name", "v7"].map((kind) => `same ${kind}`);
  expect(outcomes).toEqual(new Set(["both accept", "both refuse", ...agreements, ...DIFFERENCES]));
});

test("the judge notices a wrong answer", () => {
  const text = "ca761232-ed42-11ce-bacd-00aa0057b223";
  expect(() => judge(["text", text], "------")).toThrow(".NET says");
  expect(() => judge(["order", text, text], "1 0 1")).toThrow(".NET says");
});

test("the sample stays under 100 KB", () => {
  expect(SAMPLE_TEXT.length).toBeLessThan(100_000);
});
