// §14.2: the separators of one sequence, as its children are emitted in turn.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { ElementRegion, Separator, SequenceRegion, TermRegion } from "../../regions/grammar.js";
import {
  discriminates,
  isElement,
  isForIbm,
  isVacant,
  mayBeMissing,
  mayTrail,
  zeroLengthMayParse,
} from "../../regions/shape.js";
import { js, nothing, when, type Code } from "../code.js";
import { awaited, fail, known, noteFailure, type Computation, type Frame } from "./frame.js";
import { atBoundary, required, take, withEmptyScope, type Delimiter } from "./framing.js";

/** The elements on which Daffodil enforces "never" and "trailingEmptyStrict". */
const isPoliced = (element: ElementRegion): boolean =>
  element.kind === "simple" && element.content.length.kind === "delimited" && !discriminates(element);

export class Separation {
  readonly separator: Separator;
  /** Whether the specification decides which occurrences are absent. If not, Daffodil does where it accepts the data. */
  readonly isIbm: boolean;
  /** A variable: whether the next occurrence has a separator before it. */
  readonly owed: Code;
  /** A variable, under trailingEmptyStrict: whether the last separator went with an absent occurrence. */
  private readonly emptyTail: Code | undefined;
  /** A variable, under anyEmpty: how many occurrences since the last one may have been absent, rather than missing. */
  private readonly absentees: Code | undefined;
  /** The children, at the end of the sequence, that would refuse an empty field. */
  private readonly solidTail: readonly TermRegion[];
  /** The children that have a representation. */
  private readonly terms: readonly TermRegion[];
  private readonly location: SourceLocation;
  /** What `owed` is known to be at this point of the code. */
  private certain: boolean | undefined;

  /** @param outer the frame around the sequence, where its separator is not yet in scope */
  constructor(
    private readonly outer: Frame,
    group: SequenceRegion,
    private readonly delimiter: Delimiter,
  ) {
    const { names } = outer.unit;
    const { policy, position } = (this.separator = group.separator!);
    const terms = (this.terms = group.terms.filter((term) => term.kind !== "calculated" && !isVacant(term)));
    this.location = group.location;
    this.isIbm = isForIbm(group);
    this.owed = names.next("owed");
    this.certain = position === "prefix";
    this.emptyTail = policy === "trailingEmptyStrict" ? names.next("emptyTail") : undefined;
    const firstOptional = terms.findIndex((term) => isElement(term) && mayBeMissing(term));
    const lastHollow = terms.findLastIndex((term) => !isElement(term) || zeroLengthMayParse(term));
    const defers = policy === "anyEmpty" && group.ordered && !this.isPostfix && !this.isIbm;
    this.solidTail = defers && firstOptional >= 0 ? terms.slice(Math.max(firstOptional, lastHollow) + 1) : [];
    this.absentees = this.solidTail.length > 0 ? names.next("absentees") : undefined;
  }

  get isPostfix(): boolean {
    return this.separator.position === "postfix";
  }

  declarations(): Code {
    return js`${[
      js`let ${this.owed} = ${this.separator.position === "prefix"};`,
      when(this.emptyTail, () => js`let ${this.emptyTail} = false;`),
      when(this.absentees, () => js`let ${this.absentees} = 0;`),
    ]}`;
  }

  /** Table 47, "never". Daffodil holds only a potentially trailing element to it. */
  demandsAll(element: ElementRegion): boolean {
    if (this.separator.policy !== "never" || element.occurs.kind !== "implicit") return false;
    const trails = this.terms.slice(this.terms.indexOf(element) + 1).every(mayTrail);
    return this.isIbm || (isPoliced(element) && trails);
  }

  /**
   * Whether an occurrence that fails can be absent, so that its array goes on. In Daffodil it cannot under anyEmpty, or
   * before a postfix separator; but a bounded array in a positional sequence is of no use unless it can.
   */
  skipsFailures(element: ElementRegion): boolean {
    if (this.isIbm) return true;
    return this.separator.policy !== "anyEmpty" && !(this.isPostfix && element.declaration.maxOccurs === Infinity);
  }

  /** Call it before a loop, whose later rounds see a different state from its first. */
  forget(): void {
    if (!this.certain) this.certain = undefined;
  }

  /** Takes the separator that precedes an occurrence, if one is owed. The value is negative if it is missing. */
  tryBefore(f: Frame): Computation {
    if (this.isPostfix || this.certain === false) return known(0);
    const { code, value } = take(this.delimiter);
    if (this.certain) return { code, value };
    const found = f.unit.names.next("found");
    return { code: js`let ${found} = 0;\nif (${this.owed}) {\n${code}\n${found} = ${value};\n}`, value: found };
  }

  tryAfter(): Computation {
    return this.isPostfix ? take(this.delimiter) : known(0);
  }

  noteMissing(f: Frame): Code {
    return noteFailure(f, "DELIMITER_NOT_FOUND", "", this.location, this.delimiter.value);
  }

  before(f: Frame): Code {
    const { code, value } = this.tryBefore(f);
    return when(code !== nothing, () => js`${code}\nif (${value} < 0) { ${this.noteMissing(f)} ${f.exit} }`);
  }

  after(f: Frame): Code {
    return when(this.isPostfix, () => required(f, this.delimiter, this.location));
  }

  /** @param absent the element, if its occurrence was absent */
  occurred(absent?: ElementRegion): Code {
    // Under trailingEmptyStrict, Daffodil minds only the separators of the last child.
    const minded = absent && (this.isIbm || (isPoliced(absent) && absent === this.terms.at(-1)));
    const separated = this.isPostfix || this.certain ? true : this.owed;
    return js`${[
      when(this.emptyTail, () => js`${this.emptyTail} = ${minded ? separated : false};`),
      when(this.absentees, () => js`${this.absentees} = 0;`),
      when(!this.isPostfix && !this.certain, () => js`${this.owed} = true;`),
    ]}`;
  }

  /** §14.2.2.3: after a group that had zero length, and its separator. */
  emptyGroupOccurred(zero: Code): Code {
    const separated = this.isPostfix || this.certain ? true : this.owed;
    if (!this.emptyTail || !this.isIbm) return this.occurred();
    return js`{ const tail = ${zero} && ${separated}; ${this.occurred()} ${this.emptyTail} = tail; }`;
  }

  /**
   * Under anyEmpty, Daffodil leaves the separator of a failed occurrence to whatever comes next. So it counts as absent
   * only in hindsight: where no later child could use the empty field, and one of them is found beyond it.
   */
  noteAbsent(element: ElementRegion, occurrences: Code): Code {
    const counts = this.absentees && this.terms.indexOf(element) >= this.terms.length - this.solidTail.length - 1;
    return when(counts, () => js`${this.absentees} += ${occurrences};`);
  }

  /** Passes the separators of those absent occurrences, unless something that encloses the sequence could use them. */
  skipAbsent(f: Frame, element: ElementRegion): Code {
    if (!this.solidTail.includes(element)) return nothing;
    const [enclosing, found, left] = [this.atEnclosing(), take(this.delimiter), f.unit.names.next("left")];
    return js`for (let ${left} = ${this.absentees}; ${left} > 0; ${left}--) {
const from = ${f.r}.position;
${enclosing.code}
if (${enclosing.value} >= 0) break;
${found.code}
if (${f.r}.position === from) break;
}`;
  }

  /** With no data left there can be no postfix separator, so an occurrence is missing before any discriminator runs. */
  atEndOfData(f: Frame, leave: Code): Code {
    if (!this.isPostfix || this.separator.delimiters.product?.mayBeEmpty) return nothing;
    const end = atBoundary(withEmptyScope(f));
    return js`${end.code}\nif (${end.value} >= 0) { ${leave} }`;
  }

  /** The value is negative unless a delimiter from outside the sequence, or the end of the data, comes next. */
  atEnclosing(): Computation {
    return atBoundary(this.outer);
  }

  /** Call it after a child that always occurs. */
  settled(): void {
    this.certain = !this.isPostfix;
  }

  /** The separator just taken belongs to the next occurrence instead. */
  prepaid(): Code {
    this.certain = undefined;
    return js`${this.owed} = false;`;
  }

  /** §9.2.4: the value is negative unless an absent representation stands here. It takes a postfix separator. */
  absence(f: Frame): Computation {
    if (this.isPostfix) return take(this.delimiter);
    if (this.certain) return atBoundary(f);
    return awaited(f, "boundary", js`${this.owed} ? ${f.scope}.atBoundary(${f.r}) : ${f.scope}.peek(${f.r})`);
  }

  finish(f: Frame): Code {
    const problem = 'a trailing separator is not allowed where separatorSuppressionPolicy is "trailingEmptyStrict"';
    return when(
      this.emptyTail,
      () => js`if (${this.emptyTail}) ${fail(f, "INVALID_OCCURRENCES", problem, this.location)}`,
    );
  }
}
