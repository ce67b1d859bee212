import type { Output } from "./output.js";
import type { Fill } from "./tape.js";
import type { WrittenLiteral } from "./written-literal.js";

/** §14.2.3: the separators of one occurrence of a sequence. Each child comes between a `before...` and its `after...`. */
export class Separators {
  /** Whether a separator goes before the next child. */
  private leads: boolean;
  /** The scope of trailing separators, and that of the child in hand. */
  private readonly whole: number;
  private child = 0;
  /** Set when a choice in the child in hand takes a branch that cannot be left out, however empty. */
  required = false;

  constructor(
    private readonly output: Output,
    private readonly separator: WrittenLiteral,
    private readonly position: "infix" | "prefix" | "postfix",
    private readonly fill: Fill,
  ) {
    this.leads = position === "prefix";
    this.whole = output.suppression.serial;
  }

  before(): void {
    if (this.leads) this.output.delimiter(this.separator, this.fill);
  }

  after(): void {
    if (this.position === "postfix") this.output.delimiter(this.separator, this.fill);
    else this.leads = true;
  }

  /** For a child that has no separator if it is empty. */
  beforeSuppressible(): void {
    const { suppression } = this.output;
    this.child = suppression.serial;
    suppression.write(this.leads ? this.separator : undefined, this.fill);
  }

  afterSuppressible(): void {
    const { suppression } = this.output;
    const verdict = suppression.close(this.child);
    if (this.position === "postfix") suppression.writeAfter(verdict, this.separator, this.fill);
    else if (verdict !== false) this.leads = true;
  }

  /** For a child that has no separator if it and all after it are empty. */
  beforeTrailing(): void {
    this.beforeSuppressible();
  }

  afterTrailing(): void {
    const { suppression } = this.output;
    if (this.position === "postfix") {
      const verdict = suppression.close(this.child);
      if (verdict === true || this.required) this.output.delimiter(this.separator, this.fill);
      else suppression.write(this.separator, this.fill, verdict || undefined);
    } else if (this.required && this.leads) suppression.keep();
    else this.leads = true;
    this.required = false;
  }

  /** Keeps the positions of occurrences that the infoset lacks. */
  absent(count: number, trailing: boolean): void {
    for (let i = 0; i < count; i++) {
      if (trailing) {
        this.beforeTrailing();
        this.afterTrailing();
      } else {
        this.before();
        this.after();
      }
    }
  }

  /** Takes back the separators that turned out to be trailing. */
  close(): void {
    this.output.suppression.close(this.whole);
  }
}
