import { parseArgs } from "node:util";

/** A mistake in the command line itself, as opposed to one in the data. */
export class UsageError extends Error {}

const OPTIONS = {
  kind: { type: "string" },
  count: { type: "string", short: "n" },
  format: { type: "string", short: "f" },
  from: { type: "string" },
  order: { type: "string" },
  upper: { type: "boolean" },
  "bare-digits": { type: "boolean" },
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

/** One base64url id in 64 starts with a dash, and would be mistaken for a series of options. */
function checkForBase64Url(args: string[]): void {
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  const id = options.find((word) => /^-[\w-]{20}[AQgw](==)?$/.test(word));
  if (id && options.includes("inspect")) {
    throw new UsageError(
      `put -- before a base64url that starts with a dash: guidkit inspect -- ${id}`,
    );
  }
}

/** Node's own error always gives advice about arguments, even for a typo such as --uper. */
function checkForUnknownOption(args: string[], commandsWithOperands: string[]): void {
  const { tokens } = parseArgs({
    args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  let command = "";
  for (const token of tokens) {
    if (token.kind === "positional") command ||= token.value;
    if (token.kind !== "option" || Object.hasOwn(OPTIONS, token.name)) continue;
    // A name may be any text, but a file's name hardly ever starts with two dashes.
    const mayBeArgument = token.rawName.startsWith("--")
      ? command === "name"
      : commandsWithOperands.includes(command);
    const advice = mayBeArgument ? "; put -- before an argument that starts with a dash" : "";
    throw new UsageError(`unknown option ${token.rawName}${advice}`);
  }
}

export function parseCommandLine(
  args: string[],
  commandsWithOperands: string[],
): { values: Flags; positionals: string[] } {
  checkForBase64Url(args);
  checkForUnknownOption(args, commandsWithOperands);
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function noneOf(what: string, word: string, names: readonly string[]): UsageError {
  return new UsageError(`${what} must be one of ${names.join(", ")}, not ${JSON.stringify(word)}`);
}

/** Returns the choice that `word` names, or throws an error that lists the choices. */
export function choose<T>(what: string, word: string, choices: Record<string, T>): T {
  if (Object.hasOwn(choices, word)) return choices[word];
  throw noneOf(what, word, Object.keys(choices));
}

export function wholeNumber(flag: string, text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new UsageError(`${flag} must be a whole number, not ${JSON.stringify(text)}`);
}
