import { GuidFormatError, mismatch, Phrase, quote } from "../errors/format-error.js";
import { findMisfit, Limit } from "../formats/grammar.js";
import { D } from "../formats/layouts.js";
import { readD, readN } from "../formats/read.js";
import { type Guid, guidOf } from "../guid.js";
import { digitAt } from "../hex/digits.js";
import { decodeUtf8Units } from "../host/text-encoding.js";
import { type Match, structAt } from "./c-struct.js";
import { LineCounter } from "./line-counter.js";
import { nearMissAt, Reach } from "./near-miss.js";

/** What `findGuids` finds beyond its usual forms, and whom it tells of near misses. */
export interface FindGuidsOptions {
  /** Also format N. It is off by default, because an MD5 looks the same. */
  bareDigits?: boolean | undefined;
  /** Gets each text that is one wrong, missing or extra character away from format D. */
  onNearMiss?: ((error: GuidFormatError) => void) | undefined;
}

/** A GUID and its place: an index into a string or an offset into bytes, and the line, from 1. */
export interface FoundGuid {
  guid: Guid;
  index: number;
  line: number;
}

/** What a character of a finder's text stands for in the caller's input. */
export type Unit = "character" | "byte" | "two bytes";

// A clue is what every GUID or near miss has, and little other text does: three short groups
// between dashes, a brace before a number, or a long hex literal. Only there is the text read.
const CLUE = /-[^\r\n-]{3,8}-[^\r\n-]{3,8}-[^\r\n-]{3,8}-|\{[\t-\r 0\\]|0x[\da-f]{5}/gi;

function withBareDigits(clue: RegExp): RegExp {
  return new RegExp(`${clue.source}|[\\da-f]{32,}`, "gi");
}

const CLUE_OR_DIGITS = /* @__PURE__ */ withBareDigits(CLUE);

function isDigit(text: string, index: number): boolean {
  return index >= 0 && digitAt(text, index) >= 0;
}

function dashedAt(text: string, dash: number): Match | undefined {
  const start = dash - 8;
  const end = start + D.length;
  if (start < 0 || end > text.length || isDigit(text, start - 1) || isDigit(text, end))
    return undefined;
  const guid = readD(text, start, guidOf);
  return guid && { guid, start, end };
}

/** The GUID of a whole run of digits. After "0x" they are a dump of bytes, in an unknown order. */
function bareDigitsAt(text: string, start: number, end: number): Match | undefined {
  const isDump = /^0x$/i.test(text.slice(Math.max(0, start - 2), start));
  if (end - start !== 32 || isDigit(text, start - 1) || isDump) return undefined;
  const guid = readN(text, start, guidOf);
  return guid && { guid, start, end };
}

/** Finds the GUIDs of a text that comes in pieces, and keeps only the end of the last piece. */
export class Finder {
  private window = "";
  /** How many units came before the window. */
  private passed = 0;
  /** The index of the window where the search goes on. */
  private next = 0;
  /** How much of the window's start is needed no more. */
  private spent = 0;
  private readonly lines = new LineCounter();

  constructor(
    private readonly unit: Unit,
    private readonly options: FindGuidsOptions,
  ) {}

  /** Gives the GUIDs that are certain once this piece is known. */
  *feed(piece: string, isLast: boolean): Generator<FoundGuid, void> {
    const window = this.moveWindow(piece);
    // A GUID that starts beyond here may end in the next piece.
    const limit = isLast ? window.length : window.length - (Limit.Characters + 1);
    const pattern = this.options.bareDigits ? CLUE_OR_DIGITS : CLUE;
    for (;;) {
      pattern.lastIndex = this.next;
      const clue = pattern.exec(window);
      if (!clue || clue.index >= limit) break;
      const match = this.follow(clue[0], clue.index);
      if (!match) continue;
      this.next = match.end;
      yield {
        guid: match.guid,
        index: this.positionOf(match.start),
        line: this.lines.lineAt(match.start),
      };
    }
    this.next = Math.max(this.next, limit);
    this.spent = Math.max(0, limit - Reach.Before);
  }

  private moveWindow(piece: string): string {
    this.window = this.window.slice(this.spent) + piece;
    this.lines.moveTo(this.window, this.spent);
    this.passed += this.spent;
    this.next -= this.spent;
    return this.window;
  }

  private positionOf(index: number): number {
    return (this.passed + index) * (this.unit === "two bytes" ? 2 : 1);
  }

  /** Reads what a clue points to, and moves the search past it. */
  private follow(clue: string, at: number): Match | undefined {
    this.next = at + 1;
    if (clue[0] === "-") {
      const match = dashedAt(this.window, at);
      if (!match) this.reportNearMiss(at);
      return match;
    }
    if (clue.length < 32) return structAt(this.window, at);
    this.next = at + clue.length;
    return bareDigitsAt(this.window, at, this.next);
  }

  private reportNearMiss(dash: number): void {
    const { onNearMiss } = this.options;
    const miss = onNearMiss && nearMissAt(this.window, dash);
    if (!miss) return;
    const text = this.unit === "byte" ? decodeUtf8Units(miss.text) : miss.text;
    const fault = findMisfit(text, 0, D) ?? { index: D.length, expected: Phrase.End };
    const line = this.lines.lineAt(miss.start);
    const reason = mismatch(text, fault, `its character ${fault.index + 1}`);
    const message = `Invalid GUID ${quote(text)} on line ${line}: ${reason}`;
    // All before the fault is ASCII, so its characters are units.
    onNearMiss(new GuidFormatError(message, this.positionOf(miss.start + fault.index), line));
  }
}
