import {
  accessSync,
  type BigIntStats,
  constants,
  createReadStream,
  existsSync,
  statSync,
} from "node:fs";
import { statsOf, type Terminal } from "./terminal.js";

/** A file, or standard input. */
export interface Input {
  name: string;
  /** In bytes. A pipe has 0. */
  size: number;
  /** Whether standard output goes to this very file. */
  isOutput: boolean;
  open(): AsyncIterable<Uint8Array>;
}

/** Enough for ten million GUIDs in the longest form: format X, quoted, in UTF-16 with CRLF. */
const MAX_LIST_SIZE = 1_500_000_000;
export const MAX_LIST_TEXT = "1.5 GB";

function isSameFile(input: BigIntStats | undefined, output: BigIntStats | undefined): boolean {
  // A file system that has no numbers gives every file 0.
  if (!input?.isFile() || input.ino === 0n) return false;
  return input.ino === output?.ino && input.dev === output.dev;
}

function checkPath(path: string): BigIntStats {
  if (/[*?]/.test(path) && !existsSync(path)) {
    const pattern = path.includes(" ") ? `"${path}"` : path;
    throw new RangeError(
      `no file is named ${path}, and cmd and PowerShell do not expand wildcards. ` +
        `In PowerShell, pass (Get-Item ${pattern}).FullName. ` +
        `In cmd, put for %f in (${pattern}) do @ before the command, and pass "%f"`,
    );
  }
  accessSync(path, constants.R_OK);
  return statSync(path, { bigint: true });
}

/** Refuses what can be refused before any of it is read. The path "-" is standard input. */
export function inputOf(path: string, { streams }: Terminal): Input {
  const isFile = path !== "-";
  const name = isFile ? path : "standard input";
  const stats = isFile ? checkPath(path) : statsOf(streams.stdin.fd);
  if (stats?.isDirectory()) throw new RangeError(`${name} is a folder, not a list`);
  return {
    name,
    size: Number(stats?.size ?? 0),
    isOutput: isSameFile(stats, statsOf(streams.stdout.fd)),
    open: () => (isFile ? createReadStream(path) : streams.stdin),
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
