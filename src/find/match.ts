import type { Guid } from "../guid.js";

/** The reasons to report a GUID instead of returning it. */
export const enum Doubt {
  Expression = "it may be part of an expression",
  Cut = "it may be cut off",
  Markers = "its lines have different diff markers, or a number has a sign",
  /** Indented text can look folded too, and unfolding it would complete a damaged id wrongly. */
  Fold = "it may be split across two lines: if the text is folded, as LDIF and mail are, unfold the lines",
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

/**
 * Something that was found at `start`. It has a `guid`, a `doubt` or a `miss`. The search continues
 * at `end`.
 */
export interface Match extends Verdict {
  guid?: Guid;
  miss?: NearMiss;
  start: number;
  end: number;
}
