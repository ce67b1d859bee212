// §12.3, §17: content whose value or length is computed, and so may have to wait.
import { LimitFault, ProcessingFault } from "../../diagnostics/faults.js";
import type { Limits } from "../../diagnostics/limits.js";
import { checkDigitCount } from "../../values/decimal.js";
import type { FacetCheck } from "../../values/facets.js";
import { integerValue } from "../../values/lexical.js";
import type { IntegerType } from "../../values/types.js";
import type { Coding } from "../text/coding.js";
import { NATURAL } from "./binary.js";
import { Hole, type Gap } from "./holes.js";
import { SAME_BIT, UNKNOWN_BIT, type Output } from "./output.js";
import type { Awaited, Task, Work } from "./scheduler.js";
import { Span } from "./span.js";
import type { Fill, Tape } from "./tape.js";

/** What is known of simple content before its value is. */
export interface ContentShape {
  /** For a binary number: the bits that a decimal digit takes. */
  readonly digitBits?: number;
  /** The bits in one unit of its length; 0 where that varies. */
  readonly unitBits: number;
  readonly wholeBytes: boolean;
  readonly mayBeEmpty: boolean;
}

/** A length from the infoset must be one that the parser would take. */
function checkedLength(length: number, { unitBits, digitBits }: ContentShape, limits: Limits): number {
  const bits = length * (unitBits || 8);
  if (bits > limits.valueBytes * 8)
    throw new LimitFault(`a value is longer than the limit valueBytes, ${limits.valueBytes}`);
  // A packed number may spend two nibbles on its sign and padding.
  if (digitBits !== undefined && bits > 64) checkDigitCount(Math.floor(bits / digitBits) - 2, limits.numberDigits);
  return length;
}

/** Simple content that waits for its value, its length, or both. */
class PendingContent implements Work {
  length = NATURAL;
  opening: Hole | Gap | undefined = undefined;
  /** This and `compute` are dropped once they have given their results. */
  private lengthOf: (() => number) | undefined = undefined;

  constructor(
    private readonly output: Output,
    private readonly shape: ContentShape,
    private compute: (() => void) | undefined,
    length: number | (() => number),
    private readonly write: (tape: Tape, length: number) => void,
  ) {
    if (typeof length === "number") this.length = length;
    else this.lengthOf = length;
  }

  /** The first try at the length. Gives what blocked it. */
  measure(): Awaited | undefined {
    return this.lengthOf && this.output.scheduler.attempt(this.evaluate.bind(this));
  }

  run(): void {
    const { output } = this;
    const { scheduler } = output;
    this.compute?.();
    if (scheduler.blocker !== undefined) return;
    this.compute = undefined;
    if (this.lengthOf !== undefined) this.evaluate();
    if (scheduler.blocker !== undefined) return;
    const opening = this.opening!;
    if (opening instanceof Hole) return output.patch(opening, this.write, this.length);
    this.write(output.draft(opening), this.length);
    output.fill(opening);
  }

  private evaluate(): void {
    const { scheduler } = this.output;
    this.length = checkedLength(this.lengthOf!(), this.shape, scheduler.limits);
    if (scheduler.blocker === undefined) this.lengthOf = undefined;
  }
}

/**
 * Writes simple content now if it can, and otherwise leaves a hole for it, or a gap if even its length is unknown.
 * @param compute works out the value, for `write`
 * @param length a constant, NATURAL, or an expression
 * @param provides what `compute` makes known
 */
export function writeWhenKnown(
  output: Output,
  shape: ContentShape,
  compute: (() => void) | undefined,
  length: number | (() => number),
  write: (tape: Tape, length: number) => void,
  provides?: Awaited,
  alsoProvides?: Awaited,
): void {
  const { scheduler } = output;
  const valueBlocker = compute && scheduler.attempt(compute);
  scheduler.settle();
  if (valueBlocker === undefined && typeof length === "number") return write(output.tape, length);
  const content = new PendingContent(output, shape, valueBlocker && compute, length, write);
  const lengthBlocker = content.measure();
  const blocker = valueBlocker ?? lengthBlocker;
  const known = content.length;
  if (blocker === undefined) return write(output.tape, known);
  const task = scheduler.suspend(blocker, content);
  const opening =
    lengthBlocker === undefined && known !== NATURAL && shape.unitBits > 0
      ? output.hole(known * shape.unitBits)
      : output.gap("content", shape.wholeBytes ? SAME_BIT : UNKNOWN_BIT, shape.mayBeEmpty);
  content.opening = opening;
  opening.provider = task;
  if (provides !== undefined) provides.provider = task;
  if (alsoProvides !== undefined) alsoProvides.provider = task;
  scheduler.settle();
}

/** §12.3.4: a length as a value of the prefixLengthType. */
export function prefixValue(type: IntegerType, length: number, check?: FacetCheck): number | bigint {
  const value = integerValue(type, length);
  if (value === undefined) throw new ProcessingFault(`the length ${length} does not fit its prefix, an xs:${type}`);
  const violation = check?.(value);
  if (violation !== undefined) throw new ProcessingFault(`the length does not suit its prefix: ${violation}`);
  return value;
}

/** §12.3.4: the least length of a prefix that can count both itself and `rest`. */
export function selfCounting(rest: number, measure: (total: number) => number): number {
  let own = 0;
  for (let needed; (needed = measure(rest + own)) > own;) own = needed;
  return own;
}

/** §12.3.7.3, §15.1.2: content of specified length, whose rest is ElementUnused, ChoiceUnused or RightFill. */
export class Box implements Awaited {
  waiters: Task | undefined = undefined;
  provider: Task | undefined = undefined;
  /** What is written in it. */
  readonly value: Span;
  private length: number | undefined = undefined;
  private readonly bitInByte: number;
  /** 0 for characters whose width varies. */
  private readonly unitBits: number;

  constructor(
    private readonly output: Output,
    private readonly name: string,
    private readonly units: "bits" | "bytes" | "characters",
    private readonly coding?: Coding,
  ) {
    this.unitBits = units === "characters" ? (coding!.characterBits ?? 0) : units === "bytes" ? 8 : 1;
    this.value = new Span(output, name, units === "characters" ? coding : undefined);
    this.value.open();
    this.bitInByte = output.bitInByte;
  }

  describe(): string {
    return `the dfdl:length of ${this.name}`;
  }

  /** @param content the span of all the content, which the length then settles */
  limit(length: () => number, content?: Span): void {
    const { scheduler } = this.output;
    scheduler.start(() => {
      const value = length();
      if (scheduler.blocker !== undefined) return;
      this.length = value;
      scheduler.wake(this);
      if (this.unitBits > 0 && value !== NATURAL) content?.fix(value * this.unitBits);
    }, this);
  }

  /**
   * §12.3.6: gives a function for the bits from here to the end, where the length is a constant.
   * @param characterBits of the text that takes them; 0 if that varies, and the function then counts characters
   */
  rest(characterBits?: number): () => number {
    const { unitBits } = this;
    if (unitBits === 0 && characterBits === undefined) return () => NATURAL;
    const soFar = this.value.soFar();
    if (unitBits === 0) return () => Math.max(0, this.length! - soFar.length("characters")) * (characterBits || 1);
    const unit = characterBits === 0 ? unitBits : 1;
    return () => Math.max(0, Math.floor((this.length! * unitBits - soFar.length("bits")) / unit));
  }

  /** Undefined while it is not known. */
  get bits(): number | undefined {
    return this.length === undefined ? undefined : this.length * this.unitBits;
  }

  /** For a prefixed length in bytes. */
  closeAtByte(fill: Fill): void {
    this.value.close();
    if (this.bitInByte !== UNKNOWN_BIT && this.bitInByte === this.output.bitInByte) return;
    this.limit(() => this.value.length("bytes"));
    this.fillRest(fill);
  }

  close(fill: Fill): void {
    this.value.close();
    this.fillRest(fill);
  }

  private fillRest(fill: Fill): void {
    const { output, unitBits, length } = this;
    const spare = length === undefined || unitBits === 0 ? -1 : length * unitBits - (this.value.plainBits ?? Infinity);
    if (spare >= 0) output.tape.fill(fill, spare);
    else this.fillWhenKnown(fill);
  }

  private fillWhenKnown(fill: Fill): void {
    const { output, unitBits } = this;
    const { scheduler } = output;
    let unused = 0;
    const blocker = scheduler.attempt(() => (unused = this.unused()));
    if (blocker === undefined) return output.tape.fill(fill, unused);
    const task = scheduler.suspend(blocker, () => {
      const bits = this.unused();
      if (scheduler.blocker !== undefined) return;
      output.draft(gap).fill(fill, bits);
      output.fill(gap);
    });
    const gap = output.gap("content", unitBits % 8 === 0 ? this.bitInByte : UNKNOWN_BIT);
    gap.provider = task;
    scheduler.settle();
  }

  private unused(): number {
    const { length, unitBits, units } = this;
    if (length === undefined) return this.output.scheduler.block(this, 0);
    if (length === NATURAL) return 0;
    const used = this.value.length(unitBits === 0 ? "characters" : "bits");
    const spare = length * (unitBits || 1) - used;
    if (spare >= 0) return unitBits === 0 ? spare * this.coding!.literal(" ", "fill").length * 8 : spare;
    throw new ProcessingFault(`the content takes ${used / (unitBits || 1)} ${units}, but the length is ${length}`);
  }
}
