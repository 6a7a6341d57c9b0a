/** Counts the lines of a text that is seen through a moving window. They end in LF, CRLF or CR. */
export class LineCounter {
  private line = 1;
  private window = "";
  /** Every break before this index of the window is counted. */
  private counted = 0;
  private nextLf = -1;
  private nextCr = -1;

  /** The line of an index of the window. No later call asks for an earlier line. */
  lineAt(index: number): number {
    const { window } = this;
    while (this.nextLf >= 0 && this.nextLf < index) {
      this.line++;
      this.nextLf = window.indexOf("\n", this.nextLf + 1);
    }
    while (this.nextCr >= 0 && this.nextCr < index) {
      if (window[this.nextCr + 1] !== "\n") this.line++;
      this.nextCr = window.indexOf("\r", this.nextCr + 1);
    }
    this.counted = Math.max(this.counted, index);
    return this.line;
  }

  /** Moves on to a window that starts `shift` units into the last one. */
  moveTo(window: string, shift: number): void {
    this.lineAt(shift);
    this.counted -= shift;
    this.window = window;
    this.nextLf = window.indexOf("\n", this.counted);
    this.nextCr = window.indexOf("\r", this.counted);
  }
}
