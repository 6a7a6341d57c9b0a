/** Counts lines in text that is seen through a moving window. A line ends in LF, CRLF or CR. */
export class LineCounter {
  private line = 1;
  private window = "";
  /** All line breaks before this index of the window have been counted. */
  private counted = 0;
  private nextLf = -1;
  private nextCr = -1;

  /** Returns the line at an index of the window. Calls must not go back to an earlier line. */
  lineAt(index: number): number {
    const { window } = this;
    while (this.nextLf >= 0 && this.nextLf < index) {
      this.line++;
      this.nextLf = window.indexOf("\n", this.nextLf + 1);
    }
    while (this.nextCr >= 0 && this.nextCr < index) {
      let next = this.nextCr + 1;
      // In a part that is UTF-16 or UTF-32, up to three zeros stand between the CR and the LF.
      while (window[next] === "\0" && next <= this.nextCr + 3) next++;
      if (window[next] !== "\n") this.line++;
      this.nextCr = window.indexOf("\r", next);
    }
    this.counted = Math.max(this.counted, index);
    return this.line;
  }

  /** Switches to a new window, which starts `shift` characters into the previous one. */
  moveTo(window: string, shift: number): void {
    this.lineAt(shift);
    this.counted -= shift;
    this.window = window;
    this.nextLf = window.indexOf("\n", this.counted);
    this.nextCr = window.indexOf("\r", this.counted);
  }
}
