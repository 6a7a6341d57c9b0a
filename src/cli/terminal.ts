import { type BigIntStats, fstatSync, writeFileSync } from "node:fs";
import { Socket } from "node:net";
import { type Readable, Writable } from "node:stream";
import { attempt } from "../host/engine.js";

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

/** The reader has all that it wants, as `head` does. */
export class ClosedPipe extends Error {}

/** Windows reports a closed pipe as the end of a file. */
const CLOSED_PIPE_CODES = ["EPIPE", "EOF"];

/** Windows may refuse to say. Its file numbers have more bits than a `number` holds. */
export function statsOf(fd: number | undefined): BigIntStats | undefined {
  return attempt(() => fstatSync(fd as number, { bigint: true }));
}

/**
 * Node's own stream for a file ignores a short write, and so would cut the output unseen. Anything
 * else may be full for a while, and only the host's stream can wait for it.
 */
function writingWhole(stream: Writable, fd: number): Writable {
  if (stream instanceof Socket || statsOf(fd)?.isFile() === false) return stream;
  const whole = new Writable({
    write(piece: Uint8Array, _encoding, done): void {
      try {
        writeFileSync(fd, piece);
      } catch (error) {
        const { message, code } = error as NodeJS.ErrnoException;
        done(Object.assign(new Error(`the output is cut short: ${message}`), { code }));
        return;
      }
      done();
    },
  });
  return Object.assign(whole, { fd });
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

/** Waits for the piece to leave, so that a slow reader does not make memory grow. */
function write(stream: Writable, piece: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    if (piece.length === 0) resolve();
    else stream.write(piece, (error) => (error ? reject(error) : resolve()));
  });
}

/** Where a command reads and writes. */
export class Terminal {
  constructor(readonly streams: Streams) {
    // The callback of a write gets the error. Without a listener, Node would also crash on it.
    for (const stream of [streams.stdout, streams.stderr]) stream.on("error", () => {});
  }

  print(piece: string | Uint8Array): Promise<void> {
    return write(this.streams.stdout, piece).catch((error) => {
      throw CLOSED_PIPE_CODES.includes(error.code) ? new ClosedPipe() : error;
    });
  }

  /** Writes a line for each message. If that fails there is nobody to tell, and the work goes on. */
  warn(messages: readonly string[]): Promise<void> {
    const lines = messages.map((message) => `guidkit: ${message.replace(/\p{Cc}+/gu, " ")}\n`);
    return write(this.streams.stderr, lines.join("")).catch(() => {});
  }
}
