// §14.2.3, §12.2: delimiters that stand only if some content follows them within their scope. They are written at once,
// and taken back if the scope ends with nothing after them. If only gaps follow, they become gaps themselves.
import type { Gap } from "./holes.js";
import type { Awaited, Task } from "./scheduler.js";
import type { Fill } from "./tape.js";
import type { Target } from "./target.js";
import type { WrittenLiteral } from "./written-literal.js";

/** Whether a scope had content, where that depends on gaps. */
class Verdict implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  hasContent: boolean | undefined = undefined;

  describe(): string {
    return "whether an element is empty";
  }
}

class Tentative {
  serial = 0;
  start = 0;
  end = 0;
  /** Once a gap has followed it: the gap before that one, and its own, unless it has no bits. */
  before: Gap | undefined = undefined;
  erasure: Gap | undefined = undefined;
  /** For one that also stands if the content before it proves not to be empty. */
  earlier: Verdict | undefined = undefined;

  /** For its next use. It must also keep no gap in memory. */
  clear(): void {
    this.before = this.erasure = this.earlier = undefined;
  }
}

export class Suppression {
  /** The first `count` are in doubt, and the rest are spare. Nothing but those and gaps lies between them and `runEnd`. */
  private readonly run: Tentative[] = [];
  private count = 0;
  /** How many of them a gap has followed. They are the first. */
  private followed = 0;
  private runEnd = -1;
  /** The count of tentative delimiters so far. Its value before a scope stands for the scope. */
  serial = 0;

  constructor(private readonly output: Target) {}

  /** Without a delimiter, it only makes `close` tell whether content follows. */
  write(delimiter: WrittenLiteral | undefined, fill: Fill, earlier?: Verdict): void {
    const { output } = this;
    const { tape, lastGap } = output;
    this.confirm();
    let start = tape.position;
    if (delimiter !== undefined) output.delimiter(delimiter, fill);
    if (output.lastGap !== lastGap) start = output.lastGap.resume;
    if (this.count === this.run.length) this.run.push(new Tentative());
    const tentative = this.run[this.count++];
    tentative.serial = this.serial++;
    tentative.start = start;
    tentative.end = this.runEnd = tape.position;
    if (earlier === undefined) return;
    tentative.earlier = earlier;
    this.beforeGap(true);
  }

  /** Ends a scope, and tells whether content followed its first tentative delimiter. */
  close(scope: number): boolean | Verdict {
    const { run, output } = this;
    this.confirm();
    let result: boolean | Verdict = true;
    while (this.count > 0 && run[this.count - 1].serial >= scope) {
      const tentative = run[--this.count];
      const isFirst = tentative.serial === scope;
      const verdict = tentative.before && this.decideLater(tentative);
      if (verdict === undefined) output.tape.pos = (this.runEnd = tentative.start) - output.tape.base;
      if (isFirst) result = verdict ?? false;
    }
    return result;
  }

  /** A delimiter that follows a scope, and stands only if that had content. */
  writeAfter(verdict: boolean | Verdict, delimiter: WrittenLiteral, fill: Fill): void {
    const { output } = this;
    if (typeof verdict === "boolean") return verdict ? output.delimiter(delimiter, fill) : undefined;
    this.write(delimiter, fill);
    const { start, end } = this.run[--this.count];
    const gap = output.erasure(start, end);
    output.scheduler.start(() => {
      if (verdict.hasContent === undefined) output.scheduler.block(verdict, undefined);
      else this.decide(gap, verdict.hasContent);
    }, gap);
  }

  /** The position on the tape before which nothing will be taken back. */
  firm(): number {
    this.confirm();
    return this.count > 0 ? this.run[0].start : this.output.tape.position;
  }

  /** Gives whether any delimiter is still in doubt. */
  beforeGap(mayBeEmpty: boolean): boolean {
    const { output, run } = this;
    if (mayBeEmpty) this.confirm();
    else this.keep();
    while (this.followed < this.count) {
      const tentative = run[this.followed++];
      if (tentative.end > tentative.start) tentative.erasure = output.erasure(tentative.start, tentative.end);
      tentative.before = output.lastGap;
      tentative.before.readers++;
    }
    return this.count > 0;
  }

  /** Keeps them all, as content would. */
  keep(): void {
    this.runEnd = -1;
    this.confirm();
  }

  afterGap(): void {
    this.runEnd = this.output.tape.position;
  }

  /** Keeps them all if content has come. */
  private confirm(): void {
    if (this.count === 0 || this.runEnd === this.output.tape.position) return;
    this.count = 0;
    if (this.followed > 0) this.keepErasures();
  }

  private keepErasures(): void {
    while (this.followed > 0) {
      const tentative = this.run[--this.followed];
      const { before, erasure } = tentative;
      before!.readers--;
      tentative.clear();
      if (erasure !== undefined) this.decide(erasure, true);
    }
  }

  private decide(erasure: Gap, keeps: boolean): void {
    if (keeps) erasure.resume = erasure.at;
    this.output.close(erasure, 0);
  }

  /** For the last that a gap has followed, which has just left the run. */
  private decideLater(tentative: Tentative): Verdict {
    const { before, erasure, earlier } = tentative;
    tentative.clear();
    this.followed--;
    const { scheduler, lastGap } = this.output;
    const verdict = new Verdict();
    lastGap.readers++;
    scheduler.start(() => {
      let open: Awaited | undefined = earlier?.hasContent === undefined ? earlier : undefined;
      let hasContent = earlier?.hasContent === true;
      for (let gap = before!; gap !== lastGap && !hasContent;) {
        gap = gap.next!;
        if (gap.kind !== "content") continue;
        if (gap.length === undefined) open ??= gap;
        else hasContent = gap.length > 0;
      }
      if (open !== undefined && !hasContent) return scheduler.block(open, undefined);
      before!.readers--;
      lastGap.readers--;
      verdict.hasContent = hasContent;
      scheduler.wake(verdict);
      if (erasure !== undefined) this.decide(erasure, hasContent);
    }, verdict);
    if (erasure !== undefined) erasure.provider = verdict.provider;
    return verdict;
  }
}
