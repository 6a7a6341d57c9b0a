import { ByteFinder } from "../find/byte-finder.js";
import type { Guid } from "../index.js";
import { EITHER_ORDER, messageFor } from "./advice.js";
import type { Flags } from "./arguments.js";
import { type Input, InputError, inputOf } from "./input.js";
import { pack, styleOf } from "./style.js";
import { Exit, type Terminal } from "./terminal.js";

export async function findCommand(
  flags: Flags,
  files: string[],
  terminal: Terminal,
): Promise<Exit> {
  const style = styleOf(flags);
  let count = 0;
  let hasSearched = false;

  async function searchInput(input: Input): Promise<void> {
    if (input.isOutput)
      return terminal.warn([`${input.name} is also the output, so it is skipped`]);
    const warnings: string[] = [];
    const finder = new ByteFinder({
      bareDigits: flags["bare-digits"],
      onNearMiss: (error) => {
        const message = messageFor(error);
        warnings.push(files.length > 0 ? `${input.name}: ${message}` : message);
      },
    });
    const search = async (chunk: Uint8Array, isLast: boolean): Promise<void> => {
      const guids: Guid[] = Array.from(finder.feed(chunk, isLast), ({ guid }) => guid);
      count += guids.length;
      await terminal.warn(warnings.splice(0));
      await terminal.print(style.linesOf(pack(guids)));
    };
    for await (const chunk of input.open()) await search(chunk, false);
    await search(new Uint8Array(0), true);
    hasSearched = true;
  }

  let hasReadAll = true;
  for (const file of files.length > 0 ? files : ["-"]) {
    try {
      await searchInput(inputOf(file, terminal, "find takes files"));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await terminal.warn([error.message]);
      hasReadAll = false;
    }
  }
  if (hasSearched && count === 0) {
    const advice = flags["bare-digits"]
      ? ""
      : `; to find those without dashes, add --bare-digits, but for hex dumps use guidkit convert --from hex, with ${EITHER_ORDER}; convert needs one dump on each line, without other text`;
    await terminal.warn([`found no GUIDs${advice}`]);
  }
  return hasReadAll && count > 0 ? Exit.Success : Exit.Failure;
}
