import { version } from "../../package.json";
import { Guid } from "../index.js";
import { choose, type Flags, parseCommandLine, UsageError } from "./arguments.js";
import { convertCommand } from "./convert.js";
import { findCommand } from "./find.js";
import { HELP } from "./help.js";
import { inspectCommand } from "./inspect.js";
import { nameCommand } from "./name.js";
import { newCommand } from "./new.js";
import { notationOf } from "./notations.js";
import { Exit, type Streams, Terminal } from "./terminal.js";

interface Command {
  run(flags: Flags, operands: string[], terminal: Terminal): Promise<Exit>;
  flags: (keyof Flags)[];
  operands: { min: number; max: number; text: string };
}

const OUTPUT_FLAGS = ["format", "upper", "order"] as const;

const COMMANDS: Record<string, Command> = {
  new: {
    run: newCommand,
    flags: ["kind", "count", ...OUTPUT_FLAGS],
    operands: { min: 0, max: 0, text: "no argument" },
  },
  name: {
    run: nameCommand,
    flags: ["kind", ...OUTPUT_FLAGS],
    operands: { min: 2, max: 2, text: "a namespace and a name" },
  },
  inspect: {
    run: inspectCommand,
    flags: ["json", "order"],
    operands: { min: 1, max: 1, text: "one GUID" },
  },
  find: {
    run: findCommand,
    flags: ["bare-digits", ...OUTPUT_FLAGS],
    operands: { min: 0, max: Infinity, text: "files" },
  },
  convert: {
    run: convertCommand,
    flags: ["from", "skip-lines", ...OUTPUT_FLAGS],
    operands: { min: 0, max: 1, text: "one file at most" },
  },
};

async function dispatch(args: string[], terminal: Terminal): Promise<Exit> {
  const { values: flags, positionals } = parseCommandLine(args);
  if (flags.help || flags.version) {
    await terminal.print(flags.help ? HELP : `${version}\n`);
    return Exit.Success;
  }
  const [name = "new", ...operands] = positionals;
  if (Guid.isValid(name) || notationOf(name)) {
    throw new UsageError("a GUID is no command: to look at one, run guidkit inspect <GUID>");
  }
  const command = choose("the command", name, COMMANDS);
  for (const flag of Object.keys(flags) as (keyof Flags)[]) {
    if (!command.flags.includes(flag)) throw new UsageError(`${name} has no option --${flag}`);
  }
  const { min, max, text } = command.operands;
  if (operands.length < min || operands.length > max) throw new UsageError(`${name} takes ${text}`);
  return command.run(flags, operands, terminal);
}

/** The advice at the end of the library's messages, in the command's own terms. */
const ADVICE: [RegExp, string][] = [
  [/skipLines: (\d+)$/, "--skip-lines $1"],
  [/findGuids$/, "guidkit find"],
  [/findGuids with bareDigits$/, "guidkit find --bare-digits"],
  [
    /(?<=dump of bytes: use )Guid[^"]*$/,
    "guidkit convert --from hex, with --order rfc if they are in that order",
  ],
  [/; it is a URN$/, "$&: use guidkit convert --from urn"],
  [/; it may be base64$/, "$&: use guidkit convert --from base64, or base64url"],
];

function describe(error: Error): string {
  if (error instanceof UsageError) return `${error.message} (see guidkit --help)`;
  return ADVICE.reduce((message, [pattern, own]) => message.replace(pattern, own), error.message);
}

/** Runs one command line, and returns the exit code. */
export async function run(args: string[], streams: Streams): Promise<Exit> {
  const terminal = new Terminal(streams);
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    // The reader has all that it wants, as `head` does.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return Exit.Success;
    await terminal.warn([describe(error as Error)]);
    return error instanceof UsageError ? Exit.BadUsage : Exit.Failure;
  }
}
