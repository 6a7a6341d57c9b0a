import { createReadStream, fstatSync, type Stats, statSync, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { type Readable, Writable } from "node:stream";

/** The part of `process` that the command uses. */
export interface Streams {
  stdin: Readable & { fd?: number };
  stdout: Writable;
  stderr: Writable;
}

/** Node's own stream for a file ignores a short write, and so would cut the output unseen. */
function writingWhole(stream: Writable, fd: number): Writable {
  if (stream instanceof Socket) return stream;
  return new Writable({
    write(piece: Uint8Array, _encoding, done): void {
      try {
        writeFileSync(fd, piece);
      } catch (error) {
        done(new Error(`the output is cut short: ${(error as Error).message}`));
        return;
      }
      done();
    },
  });
}

export function processStreams(): Streams {
  return {
    // Opened only for the commands that read it.
    get stdin(): Streams["stdin"] {
      return process.stdin;
    },
    stdout: writingWhole(process.stdout, 1),
    stderr: writingWhole(process.stderr, 2),
  };
}

/** What a command prints, piece by piece. */
export type Output = Iterable<string | Uint8Array>;

/** Enough for ten million GUIDs in the longest form: format X, quoted, in UTF-16 with CRLF. */
const MAX_INPUT_SIZE = 1_500_000_000;
export const MAX_INPUT_TEXT = "1.5 GB";

function checkSize(size: number, name: string): void {
  if (size > MAX_INPUT_SIZE) {
    throw new RangeError(`${name} is over the limit of ${MAX_INPUT_TEXT}: split the list`);
  }
}

/** Refuses what can be refused before any of it is read. */
function checkFile(stats: Stats, name: string): void {
  if (stats.isDirectory()) throw new RangeError(`${name} is a folder, not a list`);
  checkSize(stats.size, name);
}

export function readFile(path: string): Promise<Uint8Array> {
  checkFile(statSync(path), path);
  return readWhole(createReadStream(path), path);
}

export function readStandardInput({ stdin }: Streams): Promise<Uint8Array> {
  const name = "standard input";
  if (stdin.fd !== undefined) checkFile(fstatSync(stdin.fd), name);
  return readWhole(stdin, name);
}

/** Counts as it reads, because a pipe has no size to ask for. */
async function readWhole(source: Readable, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    checkSize(size, name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Waits for each piece to leave, so that a slow reader does not make memory grow. */
export async function writeOutput(output: Output, stream: Writable): Promise<void> {
  // The callback below gets the error. Without a listener, Node would also crash on it.
  stream.on("error", () => {});
  for (const piece of output) {
    await new Promise<void>((resolve, reject) => {
      stream.write(piece, (error) => (error ? reject(error) : resolve()));
    });
  }
}
