import { lowByteOfUtf16 } from "../encodings/bytes-to-text.js";
import { hintedError } from "../errors/format-error.js";
import { Limit } from "../formats/grammar.js";
import { type ByteOrder, Guid, parseGuids } from "../index.js";
import { contentOf, isBlank } from "../lists/line.js";
import { encodingHint, headerHint, LONG_WORD } from "../lists/line-hints.js";
import { type Line, linesOf } from "../lists/list-text.js";
import { messageFor } from "./advice.js";
import { type Flags, wholeNumber } from "./arguments.js";
import { warningsFor } from "./convert-warnings.js";
import { inputOf, readWhole } from "./input.js";
import type { Notation } from "./notations.js";
import { sourceOf, styleOf } from "./style.js";
import { Exit, type Terminal } from "./terminal.js";

const BATCH_SIZE = 8192 * Guid.BYTE_LENGTH;

function readInNotation(
  { text, number }: Line,
  source: Notation,
  order: ByteOrder | undefined,
  isFirst: boolean,
  isUtf16: boolean,
): Guid {
  try {
    if (text.length > Limit.Characters)
      throw new RangeError(`the limit is ${Limit.Characters} characters`);
    return source.read(contentOf(text), order);
  } catch (error) {
    const mayBeHeader = isFirst && !LONG_WORD.test(text);
    const hint =
      encodingHint(text, isUtf16) ?? (mayBeHeader ? headerHint(text, number, "") : { finding: "" });
    throw hintedError(`line ${number}: ${messageFor(error)}`, hint, 0, number);
  }
}

/** Works like `parseGuids`, for a list in another notation. It gives each kind of warning once. */
function parseNotation(
  list: Uint8Array,
  skipLines: number,
  source: Notation,
  order: ByteOrder | undefined,
): { packed: Uint8Array; doubts: string[] } {
  // Every id takes more than 16 bytes as text, so the result is never larger than the list.
  const packed = new Uint8Array(list.length);
  const isUtf16 = lowByteOfUtf16(list) !== undefined;
  let size = 0;
  const unusedWarnings = new Set(source.warnings);
  const doubts: string[] = [];
  for (const line of linesOf(list)) {
    if (line.number <= skipLines || isBlank(line.text)) continue;
    size += readInNotation(line, source, order, size === 0, isUtf16).write(packed, size);
    for (const warningFor of unusedWarnings) {
      const doubt = warningFor(contentOf(line.text));
      if (!doubt) continue;
      doubts.push(`line ${line.number}: ${doubt}`);
      unusedWarnings.delete(warningFor);
    }
  }
  return { packed: packed.subarray(0, size), doubts };
}

export async function convertCommand(
  flags: Flags,
  [file = "-"]: string[],
  terminal: Terminal,
): Promise<Exit> {
  const style = styleOf(flags);
  const source = sourceOf(flags);
  const skipLines = wholeNumber("--skip-lines", flags["skip-lines"] ?? "0");
  const input = inputOf(file, terminal, "convert takes one file");
  // With > the shell has already emptied the file. With >> the list is intact, and is read
  // completely before anything is appended.
  if (input.isOutput && input.size === 0) {
    throw new RangeError(
      `${input.name} is also the output, so the shell has emptied it: restore it, and write to another file`,
    );
  }
  // The whole list is read first, so that a bad line leaves no output behind.
  const list = await readWhole(input);
  const { packed, doubts } = source
    ? parseNotation(list, skipLines, source, style.order)
    : { packed: parseGuids(list, { skipLines }), doubts: [] };
  const warnings = [...warningsFor(list, skipLines), ...doubts];
  await terminal.warn(warnings.flatMap((text) => (text ? `warning: ${text}` : [])));
  for (let at = 0; at < packed.length; at += BATCH_SIZE) {
    await terminal.print(style.linesOf(packed.subarray(at, at + BATCH_SIZE)));
  }
  return Exit.Success;
}
