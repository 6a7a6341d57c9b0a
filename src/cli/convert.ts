import { formatGuids, Guid, parseGuids } from "guidkit";
import { type Flags, styleOf, wholeNumber } from "./arguments.js";
import { type Output, readFile, readStandardInput, type Streams } from "./streams.js";

const BATCH_SIZE = 8192 * Guid.BYTE_LENGTH;

function* linesOf(packed: Uint8Array, style: ReturnType<typeof styleOf>): Output {
  for (let at = 0; at < packed.length; at += BATCH_SIZE) {
    yield formatGuids(packed.subarray(at, at + BATCH_SIZE), style);
  }
}

export async function convertCommand(
  flags: Flags,
  [file = "-"]: string[],
  streams: Streams,
): Promise<Output> {
  const style = styleOf(flags);
  const skipLines = wholeNumber("--skip-lines", flags["skip-lines"] ?? "0");
  // The whole list is read first, so that a bad line leaves no output behind.
  const list = await (file === "-" ? readStandardInput(streams) : readFile(file));
  return linesOf(parseGuids(list, { skipLines }), style);
}
