import { accessSync, constants, createReadStream, fstatSync, type Stats, statSync } from "node:fs";
import type { Terminal } from "./terminal.js";

/** A file, or standard input. */
export interface Input {
  name: string;
  /** In bytes. A pipe has 0. */
  size: number;
  open(): AsyncIterable<Uint8Array>;
}

/** Enough for ten million GUIDs in the longest form: format X, quoted, in UTF-16 with CRLF. */
const MAX_LIST_SIZE = 1_500_000_000;
export const MAX_LIST_TEXT = "1.5 GB";

function sizeOf(stats: Stats, name: string): number {
  if (stats.isDirectory()) throw new RangeError(`${name} is a folder, not a list`);
  return stats.size;
}

/** Refuses what can be refused before any of it is read. The path "-" is standard input. */
export function inputOf(path: string, { streams }: Terminal): Input {
  if (path !== "-") {
    accessSync(path, constants.R_OK);
    return { name: path, size: sizeOf(statSync(path), path), open: () => createReadStream(path) };
  }
  const { stdin } = streams;
  const name = "standard input";
  return {
    name,
    size: stdin.fd === undefined ? 0 : sizeOf(fstatSync(stdin.fd), name),
    open: () => stdin,
  };
}

function checkListSize(size: number, name: string): void {
  if (size > MAX_LIST_SIZE) {
    throw new RangeError(`${name} is over the limit of ${MAX_LIST_TEXT}: split the list`);
  }
}

/** Counts as it reads, because a pipe has no size to ask for. */
export async function readWhole(input: Input): Promise<Uint8Array> {
  checkListSize(input.size, input.name);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of input.open()) {
    size += chunk.length;
    checkListSize(size, input.name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
