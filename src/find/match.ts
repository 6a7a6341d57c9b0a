import type { Guid } from "../guid.js";

/** The reasons to report a GUID instead of returning it. */
export const enum Doubt {
  Expression = "it may be part of an expression",
  Cut = "it may be cut off",
  Markers = "its lines have different diff markers, or a number has a sign",
  /** In PowerShell a greater width is not enough, because a list is still cut after four items. */
  Part = "it is only part of a GUID; if a line was wrapped, write the text again without wrapping (in PowerShell, select the properties that you need, and pipe them to ConvertTo-Json -Depth 100 -WarningAction Stop); unfold the lines only in LDIF or mail, because joining the lines of a table can give a wrong id",
}

export interface Verdict {
  doubt?: Doubt;
  /** Whether text that has not arrived yet could change the verdict. */
  isOpenEnded?: boolean;
}

/** Text that was probably meant as a GUID with dashes, but is not valid. */
export interface NearMiss {
  start: number;
  text: string;
  /** What the text should have been, with "#" for each digit. */
  template: string;
  /** An explanation to append to the message. */
  finding?: string;
}

/** Something that was found from `start` to `end`. It has a `guid`, a `doubt` or a `miss`. */
export interface Match extends Verdict {
  guid?: Guid;
  miss?: NearMiss;
  start: number;
  end: number;
  /** Where the search continues, if not at `end`. */
  next?: number;
}
