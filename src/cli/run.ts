import { version } from "../../package.json";
import { choose, type Flags, parseCommandLine, UsageError } from "./arguments.js";
import { convertCommand } from "./convert.js";
import { HELP } from "./help.js";
import { inspectCommand } from "./inspect.js";
import { nameCommand } from "./name.js";
import { newCommand } from "./new.js";
import { type Output, type Streams, writeOutput } from "./streams.js";

interface Command {
  run(flags: Flags, operands: string[], streams: Streams): Output | Promise<Output>;
  flags: (keyof Flags)[];
  operandCounts: number[];
  operands: string;
}

const COMMANDS: Record<string, Command> = {
  new: {
    run: newCommand,
    flags: ["kind", "count", "format", "upper"],
    operandCounts: [0],
    operands: "no argument",
  },
  name: {
    run: nameCommand,
    flags: ["kind", "format", "upper"],
    operandCounts: [2],
    operands: "a namespace and a name",
  },
  inspect: { run: inspectCommand, flags: ["json"], operandCounts: [1], operands: "one GUID" },
  convert: {
    run: convertCommand,
    flags: ["format", "upper", "skip-lines"],
    operandCounts: [0, 1],
    operands: "one file at most",
  },
};

function dispatch(args: string[], streams: Streams): Output | Promise<Output> {
  const { values: flags, positionals } = parseCommandLine(args);
  if (flags.help) return [HELP];
  if (flags.version) return [`${version}\n`];
  const [name = "new", ...operands] = positionals;
  const command = choose("the command", name, COMMANDS);
  for (const flag of Object.keys(flags) as (keyof Flags)[]) {
    if (!command.flags.includes(flag)) throw new UsageError(`${name} has no option --${flag}`);
  }
  if (!command.operandCounts.includes(operands.length)) {
    throw new UsageError(`${name} takes ${command.operands}`);
  }
  return command.run(flags, operands, streams);
}

/** The message of an error as one line, in the command's own terms. */
function describe(error: Error): string {
  const message = error.message
    .replace(/\p{Cc}+/gu, " ")
    .replace(/skipLines: (?=\d+$)/, "--skip-lines ");
  return error instanceof UsageError ? `${message} (see guidkit --help)` : message;
}

/** Runs one command line, and returns the exit code. */
export async function run(args: string[], streams: Streams): Promise<number> {
  try {
    await writeOutput(await dispatch(args, streams), streams.stdout);
    return 0;
  } catch (error) {
    // The reader has all that it wants, as `head` does.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return 0;
    streams.stderr.write(`guidkit: ${describe(error as Error)}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}
