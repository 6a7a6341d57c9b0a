import { type BigIntStats, fstatSync, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { type Readable, Writable } from "node:stream";
import { attempt } from "../helpers/attempt.js";

export const enum Exit {
  Success,
  Failure,
  BadUsage,
}

/** The part of `process` that the command uses. */
export interface Streams {
  stdin: Readable & { fd?: number };
  stdout: Writable & { fd?: number };
  stderr: Writable;
}

/** The program that reads our output has stopped reading, as `head` does. */
export class ClosedPipe extends Error {}

/** Windows reports a closed pipe as the end of a file. */
const CLOSED_PIPE_CODES = ["EPIPE", "EOF"];

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL_CHARACTERS = /[\0-\x1f\x7f-\x9f]+/g;

/** The call can fail on Windows. It asks for bigints, because Windows file ids exceed 53 bits. */
export function statsOf(fd: number | undefined): BigIntStats | undefined {
  return attempt(() => fstatSync(fd as number, { bigint: true }));
}

/**
 * Node's stream for a file ignores a partial write, which would silently truncate the output, so
 * files get a stream that checks each write. Pipes and terminals keep Node's stream, because they
 * can be full for a while and only that stream can wait for them.
 */
export function writingWhole(stream: Writable, fd: number): Writable {
  if (stream instanceof Socket || statsOf(fd)?.isFile() === false) return stream;
  const whole = new Writable({
    write(piece: Uint8Array, _encoding, done): void {
      try {
        writeFileSync(fd, piece);
      } catch (error) {
        const { message, code } = error as NodeJS.ErrnoException;
        done(Object.assign(new Error(`the output is incomplete: ${message}`), { code }));
        return;
      }
      done();
    },
  });
  return Object.assign(whole, { fd });
}

export function processStreams(): Streams {
  return {
    // This is a getter, so that standard input is opened only by the commands that read it.
    get stdin(): Streams["stdin"] {
      return process.stdin;
    },
    stdout: writingWhole(process.stdout, 1),
    stderr: writingWhole(process.stderr, 2),
  };
}

/** Waits until the piece has been written, so that a slow reader does not make our memory grow. */
function write(stream: Writable, piece: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    if (piece.length === 0) resolve();
    else stream.write(piece, (error) => (error ? reject(error) : resolve()));
  });
}

/** Where a command reads and writes. */
export class Terminal {
  constructor(readonly streams: Streams) {
    // Errors are handled in the callback of each write. Without a listener, Node would also crash.
    for (const stream of [streams.stdout, streams.stderr]) stream.on("error", () => {});
  }

  print(piece: string | Uint8Array): Promise<void> {
    return write(this.streams.stdout, piece).catch((error) => {
      throw CLOSED_PIPE_CODES.includes(error.code) ? new ClosedPipe() : error;
    });
  }

  /**
   * Writes each message to standard error. A failure is ignored, as there is nowhere to report it.
   */
  warn(messages: readonly string[]): Promise<void> {
    const lines = messages.map(
      (message) => `guidkit: ${message.replace(CONTROL_CHARACTERS, " ")}\n`,
    );
    return write(this.streams.stderr, lines.join("")).catch(() => {});
  }
}
