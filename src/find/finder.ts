import { decodeUtf8Units } from "../encodings/bytes-to-text.js";
import {
  GuidFormatError,
  type Hint,
  hintedError,
  mismatch,
  Phrase,
  quote,
} from "../errors/format-error.js";
import { findMisfit, Limit } from "../formats/grammar.js";
import type { Guid } from "../guid.js";
import { structAt } from "./c-struct.js";
import { CLUE, CLUE_OR_DIGITS, isRun } from "./clues.js";
import { bareDigitsAt, groupsAt } from "./digits.js";
import { endsGroups, Reach, startsGroups } from "./edges.js";
import { afterNearMiss, halfAt } from "./half.js";
import { LineCounter } from "./line-counter.js";
import type { Match, NearMiss } from "./match.js";
import { nearMissAt, runOn } from "./near-miss.js";
import { firstOtherEncoding, isUtf16, type OtherEncoding, type Unit } from "./other-encoding.js";

/** The options of `findGuids`. */
export interface FindGuidsOptions {
  /** Also finds 32 digits without dashes. It is off by default, because an MD5 looks the same. */
  bareDigits?: boolean | undefined;
  /**
   * Called for each near miss: text that looks like a GUID but cannot safely be read as one, for
   * example because it has a typo, is cut off or is split. It is also called once if part of the
   * input is in an encoding that cannot be searched, such as UTF-32 or UTF-16 without a byte-order
   * mark.
   */
  onNearMiss?: ((error: GuidFormatError) => void) | undefined;
}

/** A GUID that `findGuids` found, and where it was. */
export interface FoundGuid {
  guid: Guid;
  /** An index if the input is a string, or an offset if it is bytes. */
  index: number;
  /** The line, counted from 1. */
  line: number;
}

/** Returns the end of the last complete line, or `from` if no line ends after it. */
function endOfLines(text: string, from: number): number {
  const tail = text.slice(from);
  return from + Math.max(tail.lastIndexOf("\n"), tail.lastIndexOf("\r")) + 1;
}

/** Finds GUIDs in text that arrives in pieces. It keeps only a window on the most recent text. */
export class Finder {
  private window = "";
  /** The number of characters that came before the window. */
  private passed = 0;
  /** The window has been fully searched up to this index. */
  private settled = 0;
  private hasNamedEncoding = false;
  private readonly lines = new LineCounter();

  constructor(
    private readonly unit: Unit,
    private readonly options: FindGuidsOptions,
  ) {}

  /**
   * Adds a piece of text, and yields the GUIDs on all complete lines. Text near the end that gave
   * no result is searched again with the next piece, because a GUID in C source can span several
   * lines.
   */
  *feed(piece: string, isLast: boolean): Generator<FoundGuid, void> {
    const window = this.moveWindow(piece);
    // A GUID that starts before this index cannot continue into the next piece.
    const certain = isLast ? window.length : Math.max(0, window.length - (Limit.Characters + 1));
    const limit = endOfLines(window, certain);
    const pattern = this.options.bareDigits ? CLUE_OR_DIGITS : CLUE;
    const isWatching = this.options.onNearMiss && !this.hasNamedEncoding;
    const other = isWatching ? firstOtherEncoding(window, this.unit) : undefined;
    for (let next = this.settled; ; ) {
      pattern.lastIndex = next;
      const clue = pattern.exec(window);
      const at = Math.min(clue?.index ?? limit, limit);
      if (other && other.index < at) this.nameEncoding(other);
      if (!clue || at === limit) break;
      const match = this.follow(clue[0], at);
      next = match?.next ?? match?.end ?? at + (isRun(clue[0]) ? clue[0].length : 1);
      if (!match) continue;
      // The next piece may continue the last number, or add an operator.
      if ((match.end > limit || match.isOpenEnded) && at >= certain) break;
      this.settled = next;
      const { guid, start, end, doubt, miss } = match;
      if (miss) this.reportMisfit(miss);
      if (doubt) this.report(window.slice(start, end).replace(/\s+/g, " "), start, doubt);
      if (guid) yield { guid, index: this.positionOf(start), line: this.lines.lineAt(start) };
    }
    this.settled = Math.max(this.settled, certain);
  }

  private moveWindow(piece: string): string {
    const spent = Math.max(0, this.settled - Reach.Before - Reach.Context);
    this.window = this.window.slice(spent) + piece;
    this.lines.moveTo(this.window, spent);
    this.passed += spent;
    this.settled -= spent;
    return this.window;
  }

  private positionOf(index: number): number {
    return (this.passed + index) * (isUtf16(this.unit) ? 2 : 1);
  }

  /** Examines the text around a clue. */
  private follow(clue: string, at: number): Match | undefined {
    const { window, unit } = this;
    if (isRun(clue)) return bareDigitsAt(window, at + clue.length, unit);
    if (clue[0] === "{") return structAt(window, at, unit);
    if (clue[0] === "x" || clue[0] === "X") return structAt(window, at - 1, unit);
    const match = groupsAt(window, at);
    if (match && startsGroups(window, match.start, unit) && endsGroups(window, match.end))
      return match;
    if (!this.options.onNearMiss) return undefined;
    const miss = match ? runOn(window, match, unit) : nearMissAt(window, at, unit);
    if (!miss) return halfAt(window, at, unit);
    return { miss, start: miss.start, end: afterNearMiss(window, at) };
  }

  private reportMisfit({ start, text, template, finding = "" }: NearMiss): void {
    const decoded = this.unit === "byte" ? decodeUtf8Units(text) : text;
    const fault = findMisfit(decoded, 0, template) ?? {
      index: template.length,
      expected: Phrase.End,
    };
    const reason = mismatch(decoded, fault, `its character ${fault.index + 1}`);
    // Everything before the fault is ASCII, so decoding has not moved the fault's index.
    this.report(decoded, start + fault.index, reason + finding);
  }

  private report(text: string, index: number, reason: string): void {
    const line = this.lines.lineAt(index);
    const message = `Invalid GUID ${quote(text)} on line ${line}: ${reason}`;
    this.options.onNearMiss?.(new GuidFormatError(message, this.positionOf(index), line));
  }

  private nameEncoding({ name, index }: OtherEncoding): void {
    if (this.hasNamedEncoding) return;
    this.hasNamedEncoding = true;
    const line = this.lines.lineAt(index);
    const reason = `Text in ${name} starts on line ${line}, and is not searched`;
    const finding = ": save that part on its own, as UTF-8";
    const hint: Hint = name === "UTF-16" ? { finding, mistake: "utf16" } : { finding };
    this.options.onNearMiss?.(hintedError(reason, hint, this.positionOf(index), line));
  }
}
