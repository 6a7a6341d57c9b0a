import { type BigIntStats, createReadStream, existsSync, statSync } from "node:fs";
import { statsOf, type Terminal } from "./terminal.js";

/** A file, or standard input. */
export interface Input {
  name: string;
  /** The size in bytes, or 0 for a pipe. */
  size: number;
  /** Whether standard output goes to this very file. */
  isOutput: boolean;
  open(): AsyncIterable<Uint8Array>;
}

/** One input cannot be read. Unlike a failure to write, this need not stop the other inputs. */
export class InputError extends Error {}

function unreadable(name: string, error: unknown): InputError {
  // Node's message names the file if opening it fails, but not if reading it fails later.
  const { message, path } = error as NodeJS.ErrnoException;
  return new InputError(path ? message : `${name}: ${message}`);
}

/** Enough for ten million GUIDs in the longest form: format X, quoted, in UTF-16 with CRLF. */
const MAX_LIST_SIZE = 1_500_000_000;
export const MAX_LIST_TEXT = "1.5 GB";

function isSameFile(input: BigIntStats | undefined, output: BigIntStats | undefined): boolean {
  // A file system without inode numbers reports 0 for every file.
  if (!input?.isFile() || input.ino === 0n) return false;
  return input.ino === output?.ino && input.dev === output.dev;
}

function checkPath(path: string): BigIntStats {
  if (process.platform === "win32" && /[*?]/.test(path) && !existsSync(path)) {
    const pattern = path.includes(" ") ? `"${path}"` : path;
    throw new InputError(
      `no file is named ${path}, and cmd and PowerShell do not expand wildcards. ` +
        `In PowerShell, pass (Get-Item ${pattern}).FullName. ` +
        `In cmd, put for %f in (${pattern}) do @ before the command, and pass "%f"`,
    );
  }
  try {
    return statSync(path, { bigint: true });
  } catch (error) {
    throw unreadable(path, error);
  }
}

/**
 * Checks an input before any of it is read. The path "-" means standard input. `usage` says what the
 * command takes, for the error about a folder.
 */
export function inputOf(path: string, { streams }: Terminal, usage: string): Input {
  const isFile = path !== "-";
  const name = isFile ? path : "standard input";
  const stats = isFile ? checkPath(path) : statsOf(streams.stdin.fd);
  if (stats?.isDirectory()) throw new InputError(`${name} is a folder, but ${usage}`);
  return {
    name,
    size: Number(stats?.size ?? 0),
    isOutput: isSameFile(stats, statsOf(streams.stdout.fd)),
    async *open(): AsyncIterable<Uint8Array> {
      try {
        yield* isFile ? createReadStream(path) : streams.stdin;
      } catch (error) {
        throw unreadable(name, error);
      }
    },
  };
}

function checkListSize(size: number, name: string): void {
  if (size > MAX_LIST_SIZE) {
    throw new RangeError(`${name} is over the limit of ${MAX_LIST_TEXT}: split the list`);
  }
}

/** Reads a whole input. It counts the bytes as they arrive, because a pipe has no known size. */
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
