import { readFileSync } from "node:fs";

export const SAMPLE_TEXT = readFileSync(new URL("dotnet-sample.jsonl", import.meta.url), "utf8");

/** The rows that were recorded from .NET. Each is a question, followed by its answer. */
export const DOTNET_SAMPLE = SAMPLE_TEXT.trimEnd()
  .split("\n")
  .slice(1)
  .map((line) => JSON.parse(line));
