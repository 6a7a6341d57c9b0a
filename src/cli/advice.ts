import type { GuidFormatError, Mistake } from "../errors/format-error.js";

export const EITHER_ORDER =
  "--order windows if the bytes are in .NET's order, or --order rfc if they are in RFC order";

/** The library's advice names functions, so the command has its own, which names options. */
const ADVICE: Record<Mistake, (line?: number) => string> = {
  urn: () => ": use guidkit convert --from urn",
  base64: () => ": use guidkit convert --from base64, or base64url",
  dump: () => `: use guidkit convert --from hex, with ${EITHER_ORDER}`,
  struct: () => ": use guidkit find",
  table: () => ", use guidkit find, with --bare-digits if any have no dashes",
  utf16: () =>
    "; to search the ASCII and UTF-16LE text of a binary file, run (strings FILE; strings -el FILE) | guidkit find",
  header: (line) => `, pass --skip-lines ${line}`,
};

/** Returns the message that the command prints for an error. */
export function messageFor(error: unknown): string {
  const { message, diagnosis, line } = error as GuidFormatError;
  return diagnosis?.mistake ? diagnosis.statement + ADVICE[diagnosis.mistake](line) : message;
}
