/** The most characters of one line that wait for its end. */
const LONGEST_HELD = 2 ** 22;

/** Holds back an unfinished line, so that output which an error cuts short ends with a whole one. */
export class WholeLines {
  private held = "";
  /** Whether the unfinished line is too long to hold, and its start has been let through. */
  private overlong = false;

  /** Takes the next piece of the text, and gives what may go out. */
  pass(text: string): string {
    const end = text.lastIndexOf("\n") + 1;
    let ready = "";
    if (end > 0) {
      ready = this.release() + text.slice(0, end);
      this.overlong = false;
    }
    this.held += text.slice(end);
    this.overlong ||= this.held.length > LONGEST_HELD;
    return this.overlong ? ready + this.release() : ready;
  }

  private release(): string {
    const { held } = this;
    this.held = "";
    return held;
  }
}
