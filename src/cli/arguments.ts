import { parseArgs } from "node:util";
import type { Format } from "guidkit";

/** A fault in the command line itself, as opposed to one in the data. */
export class UsageError extends Error {}

const OPTIONS = {
  kind: { type: "string" },
  count: { type: "string", short: "n" },
  format: { type: "string", short: "f" },
  upper: { type: "boolean" },
  json: { type: "boolean" },
  "skip-lines": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

export type Flags = {
  [Name in keyof typeof OPTIONS]?: (typeof OPTIONS)[Name]["type"] extends "string"
    ? string
    : boolean;
};

export function parseCommandLine(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** The entry of `choices` that a word names. */
export function choose<T>(what: string, word: string, choices: Record<string, T>): T {
  if (Object.hasOwn(choices, word)) return choices[word];
  const names = Object.keys(choices).join(", ");
  throw new UsageError(`${what} must be one of ${names}, not ${JSON.stringify(word)}`);
}

export function wholeNumber(flag: string, text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new UsageError(`${flag} must be a whole number, not ${JSON.stringify(text)}`);
}

export const FORMATS = ["N", "D", "B", "P", "X"] as const;

export function styleOf({ format = "D", upper }: Flags): { format: Format; upper?: boolean } {
  const known = FORMATS.find((name) => name === format.toUpperCase());
  if (known) return { format: known, upper };
  throw new UsageError(`-f must be one of ${FORMATS.join(", ")}, not ${JSON.stringify(format)}`);
}
