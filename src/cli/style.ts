import { type ByteOrder, formatGuids, Guid } from "../index.js";
import { choose, type Flags, noneOf, UsageError } from "./arguments.js";
import { BYTE_NOTATIONS, NOTATIONS, type Notation, namesOf, notationNamed } from "./notations.js";

// Interprets the options -f, --from, --order and --upper.

export const FORMATS = ["N", "D", "B", "P", "X"] as const;

const NOTATION_NAMES = NOTATIONS.map(({ name }) => name);

export function sourceOf({ from }: Flags): Notation | undefined {
  if (from === undefined) return undefined;
  const notation = notationNamed(from);
  if (!notation) throw noneOf("--from", from, NOTATION_NAMES);
  return notation;
}

/** Returns the value of `--order`, which is an error if none of the notations encodes bytes. */
export function orderOf(
  { order }: Flags,
  ...notations: (Notation | undefined)[]
): ByteOrder | undefined {
  if (order === undefined) return undefined;
  const chosen = choose<ByteOrder>("--order", order, { windows: "windows", rfc: "rfc" });
  if (notations.some((notation) => notation?.holdsBytes)) return chosen;
  throw new UsageError(
    `--order would do nothing: it applies only to ${namesOf(BYTE_NOTATIONS, "and")}`,
  );
}

export interface Style {
  order: ByteOrder | undefined;
  /** Formats GUIDs as lines. `packed` has 16 bytes for each GUID, always in Windows order. */
  linesOf(packed: Uint8Array): string | Uint8Array;
}

export function styleOf(flags: Flags): Style {
  const { format: word = "D", upper = false } = flags;
  const format = FORMATS.find((name) => name === word.toUpperCase());
  const notation = notationNamed(word);
  if (!format && !notation) throw noneOf("-f", word, [...FORMATS, ...NOTATION_NAMES]);
  const order = orderOf(flags, notation, sourceOf(flags));
  if (!notation) return { order, linesOf: (packed) => formatGuids(packed, { format, upper }) };
  if (upper && !notation.allowsUpper) {
    throw new UsageError(`--upper would change the value: ${notation.name} is case-sensitive`);
  }
  const linesOf = (packed: Uint8Array): string => {
    let lines = "";
    for (let at = 0; at < packed.length; at += Guid.BYTE_LENGTH) {
      lines += `${notation.write(Guid.read(packed, at), order, upper)}\n`;
    }
    return lines;
  };
  return { order, linesOf };
}

export function pack(guids: readonly Guid[]): Uint8Array {
  const packed = new Uint8Array(Guid.BYTE_LENGTH * guids.length);
  for (const [index, guid] of guids.entries()) guid.write(packed, Guid.BYTE_LENGTH * index);
  return packed;
}
