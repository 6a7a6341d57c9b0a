import { type Guid, guidSqlServer, guidV1, guidV4, guidV6, guidV7 } from "../index.js";
import { choose, type Flags, wholeNumber } from "./arguments.js";
import { pack, styleOf } from "./style.js";
import { Exit, type Terminal } from "./terminal.js";

const KINDS: Record<string, () => Guid> = {
  v1: guidV1,
  v4: guidV4,
  v6: guidV6,
  v7: guidV7,
  sqlserver: guidSqlServer,
};

const BATCH_COUNT = 2048;

export async function newCommand(
  flags: Flags,
  _operands: string[],
  terminal: Terminal,
): Promise<Exit> {
  const generate = choose("--kind", flags.kind ?? "v4", KINDS);
  const count = wholeNumber("-n", flags.count ?? "1");
  const style = styleOf(flags);
  for (let left = count; left > 0; left -= BATCH_COUNT) {
    const guids = Array.from({ length: Math.min(left, BATCH_COUNT) }, () => generate());
    await terminal.print(style.linesOf(pack(guids)));
  }
  return Exit.Success;
}
