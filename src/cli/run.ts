import { version } from "../../package.json";
import { Guid } from "../index.js";
import { messageFor } from "./advice.js";
import { choose, type Flags, parseCommandLine, UsageError } from "./arguments.js";
import { convertCommand } from "./convert.js";
import { findCommand } from "./find.js";
import { HELP } from "./help.js";
import { inspectCommand } from "./inspect.js";
import { nameCommand } from "./name.js";
import { newCommand } from "./new.js";
import { notationOf } from "./notations.js";
import { ClosedPipe, Exit, type Streams, Terminal } from "./terminal.js";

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
    operands: { min: 0, max: 0, text: "no arguments" },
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

const COMMANDS_WITH_OPERANDS = Object.keys(COMMANDS).filter(
  (name) => COMMANDS[name].operands.max > 0,
);

async function dispatch(args: string[], terminal: Terminal): Promise<Exit> {
  const { values: flags, positionals } = parseCommandLine(args, COMMANDS_WITH_OPERANDS);
  if (flags.help || flags.version) {
    await terminal.print(flags.help ? HELP : `${version}\n`);
    return Exit.Success;
  }
  const [name = "new", ...operands] = positionals;
  if (Guid.isValid(name) || notationOf(name)) {
    throw new UsageError("a GUID is not a command: to look at one, run guidkit inspect <GUID>");
  }
  const command = choose("the command", name, COMMANDS);
  for (const flag of Object.keys(flags) as (keyof Flags)[]) {
    if (!command.flags.includes(flag)) throw new UsageError(`${name} has no option --${flag}`);
  }
  const { min, max, text } = command.operands;
  if (operands.length < min || operands.length > max) throw new UsageError(`${name} takes ${text}`);
  return command.run(flags, operands, terminal);
}

/** Runs one command line, and returns the exit code. */
export async function run(args: string[], streams: Streams): Promise<Exit> {
  const terminal = new Terminal(streams);
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (error instanceof ClosedPipe) return Exit.Success;
    const isUsage = error instanceof UsageError;
    await terminal.warn([isUsage ? `${error.message} (see guidkit --help)` : messageFor(error)]);
    return isUsage ? Exit.BadUsage : Exit.Failure;
  }
}
