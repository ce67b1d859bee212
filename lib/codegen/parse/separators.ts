// §14.2: the separators of one sequence, as its children are emitted in turn.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { ElementRegion, Separator, SequenceRegion, TermRegion } from "../../regions/grammar.js";
import {
  discriminates,
  isElement,
  isForIbm,
  hasNoRepresentation,
  mayBeMissing,
  mayTrail,
  zeroLengthMayParse,
} from "../../regions/shape.js";
import { Code, js, nothing, when } from "../code.js";
import { awaited, fail, known, type Computation, type ParseContext } from "./context.js";
import { fieldsFor, roomsOf } from "./fields.js";
import { atBoundary, required, take, withEmptyScope, type Delimiter } from "./framing.js";
import { p } from "./state.js";

/** The elements on which Daffodil enforces "never" and "trailingEmptyStrict". */
const isEnforcedOn = (element: ElementRegion): boolean =>
  element.kind === "simple" && element.content.length.kind === "delimited" && !discriminates(element);

/** §14.2.1, as Daffodil has it: only a delimited element can be potentially trailing. */
function mayTrailInDaffodil(term: TermRegion): boolean {
  if (term.kind === "calculated" || !mayTrail(term)) return false;
  if (isElement(term)) return (term.kind === "simple" ? term.content : term).length.kind === "delimited";
  return term.kind === "choice" ? term.terms.some(mayTrailInDaffodil) : term.terms.every(mayTrailInDaffodil);
}

export class Separation {
  readonly separator: Separator;
  /** Whether the specification decides which occurrences are absent. If not, Daffodil does where it accepts the data. */
  readonly isIbm: boolean;
  /** A variable: whether the next occurrence has a separator before it. */
  readonly isDue: Code;
  /** A variable, under trailingEmptyStrict: whether the last separator went with an absent occurrence. */
  private readonly emptyTail: Code | undefined;
  /** A variable, under anyEmpty: how many occurrences since the last one may have been absent, rather than missing. */
  private readonly absentCount: Code | undefined;
  /** The children, at the end of the sequence, that would refuse an empty field. */
  private readonly nonEmptyTail: readonly TermRegion[];
  private readonly children: readonly TermRegion[];
  /** The children that have a representation. */
  private readonly terms: readonly TermRegion[];
  /** As `roomsOf` gives them, under anyEmpty. */
  private readonly rooms: readonly number[];
  private readonly location: SourceLocation;
  /** What `isDue` is known to be at this point of the code. */
  private certain: boolean | undefined;

  /** An object whose members are those variables, if several functions share them. */
  private readonly shared: Code | undefined;

  /** @param outer the context around the sequence, where its separator is not yet in scope */
  constructor(
    private readonly outer: ParseContext,
    group: SequenceRegion,
    private readonly delimiter: Delimiter,
    isShared = false,
  ) {
    const { names } = outer.unit;
    const shared = (this.shared = isShared ? names.next("separation") : undefined);
    const variable = (hint: string): Code => (shared ? js`${shared}.${new Code(hint)}` : names.next(hint));
    const { policy, position } = (this.separator = group.separator!);
    const terms = (this.terms = group.terms.filter((term) => term.kind !== "calculated" && !hasNoRepresentation(term)));
    this.children = group.terms;
    this.rooms = policy === "anyEmpty" ? roomsOf(terms) : [];
    this.location = group.location;
    this.isIbm = isForIbm(group);
    this.isDue = variable("isDue");
    this.certain = position === "prefix";
    this.emptyTail = policy === "trailingEmptyStrict" ? variable("emptyTail") : undefined;
    const firstOptional = terms.findIndex((term) => isElement(term) && mayBeMissing(term));
    const lastMayBeEmpty = terms.findLastIndex((term) => !isElement(term) || zeroLengthMayParse(term));
    const defers = policy === "anyEmpty" && group.ordered && !this.isIbm;
    this.nonEmptyTail = defers && firstOptional >= 0 ? terms.slice(Math.max(firstOptional, lastMayBeEmpty) + 1) : [];
    this.absentCount = this.nonEmptyTail.length > 0 ? variable("absentCount") : undefined;
  }

  get isPostfix(): boolean {
    return this.separator.position === "postfix";
  }

  declarations(): Code {
    const isDue = this.separator.position === "prefix";
    if (this.shared) return js`const ${this.shared} = { isDue: ${isDue}, emptyTail: false, absentCount: 0 };`;
    return js`${[
      js`let ${this.isDue} = ${isDue};`,
      when(this.emptyTail, () => js`let ${this.emptyTail} = false;`),
      when(this.absentCount, () => js`let ${this.absentCount} = 0;`),
    ]}`;
  }

  /** What another function must be given to use it. */
  get variables(): Code[] {
    return [this.isDue, this.delimiter.value, this.delimiter.context.scope, this.outer.scope];
  }

  /** A copy for the terms of another function, which is generated at some other time. */
  forPart(): Separation {
    this.certain = undefined;
    return Object.assign(Object.create(Separation.prototype) as Separation, this);
  }

  /** Table 47, "never". Daffodil holds only a potentially trailing element to it. */
  demandsAll(element: ElementRegion): boolean {
    if (this.separator.policy !== "never" || element.occurs.kind !== "implicit") return false;
    const trails = this.children.slice(this.children.indexOf(element) + 1).every(mayTrailInDaffodil);
    return this.isIbm || (isEnforcedOn(element) && trails);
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

  /** Takes the separator that precedes an occurrence, if one is due. The value is negative if it is missing. */
  tryBefore(c: ParseContext): Computation {
    if (this.isPostfix || this.certain === false) return known(0);
    const { code, value } = take(this.delimiter);
    if (this.certain) return { code, value };
    const found = c.unit.names.next("found");
    return { code: js`let ${found} = 0;\nif (${this.isDue}) {\n${code}\n${found} = ${value};\n}`, value: found };
  }

  tryAfter(): Computation {
    return this.isPostfix ? take(this.delimiter) : known(0);
  }

  missingSite(c: ParseContext): number {
    return c.unit.site("DELIMITER_NOT_FOUND", "", this.location);
  }

  noteMissing(c: ParseContext): Code {
    return js`${p.fail(c.r, this.missingSite(c), c.id.code(), this.delimiter.value)};`;
  }

  before(c: ParseContext): Code {
    const { code, value } = this.tryBefore(c);
    return when(code !== nothing, () => js`${code}\nif (${value} < 0) { ${this.noteMissing(c)} ${c.exit} }`);
  }

  after(c: ParseContext): Code {
    return when(this.isPostfix, () => required(c, this.delimiter, this.location));
  }

  /** @param absent the element, if its occurrence was absent */
  occurred(absent?: ElementRegion): Code {
    // Under trailingEmptyStrict, Daffodil minds only the separators of the last child.
    const last = this.children.findLast((child) => !hasNoRepresentation(child));
    const minded = absent && (this.isIbm || (isEnforcedOn(absent) && absent === last));
    const separated = this.isPostfix || this.certain ? true : this.isDue;
    return js`${[
      when(this.emptyTail, () => js`${this.emptyTail} = ${minded ? separated : false};`),
      when(this.absentCount, () => js`${this.absentCount} = 0;`),
      when(!this.isPostfix && !this.certain, () => js`${this.isDue} = true;`),
    ]}`;
  }

  /** §14.2.2.3: after a group that had zero length, and its separator. */
  emptyGroupOccurred(zero: Code): Code {
    const separated = this.isPostfix || this.certain ? true : this.isDue;
    if (!this.emptyTail || !this.isIbm) return this.occurred();
    return js`{ const tail = ${zero} && ${separated}; ${this.occurred()} ${this.emptyTail} = tail; }`;
  }

  /**
   * Under anyEmpty, Daffodil leaves the separator of a failed occurrence to whatever comes next. So it counts as absent
   * only in hindsight: where no later child could use the empty field, and one of them is found beyond it.
   */
  noteAbsent(element: ElementRegion, occurrences: Code): Code {
    const counts = this.absentCount && this.terms.indexOf(element) >= this.terms.length - this.nonEmptyTail.length - 1;
    return when(counts, () => js`${this.absentCount} += ${occurrences};`);
  }

  /** Passes the separators of those absent occurrences, unless something that encloses the sequence could use them. */
  skipAbsent(c: ParseContext, element: ElementRegion): Code {
    if (!this.nonEmptyTail.includes(element)) return nothing;
    const [enclosing, found, left] = [this.atEnclosing(), take(this.delimiter), c.unit.names.next("left")];
    return js`for (let ${left} = ${this.absentCount}; ${left} > 0; ${left}--) {
const from = ${c.r.position};
${enclosing.code}
if (${enclosing.value} >= 0) break;
${found.code}
if (${c.r.position} === from) break;
}`;
  }

  /**
   * After an empty field, the value is whether more fields follow than the children after an element have room for.
   * Undefined where the fields cannot be counted.
   */
  surplusAfter(c: ParseContext, element: ElementRegion): Computation | undefined {
    if (this.separator.policy !== "anyEmpty" || this.outer.runsOn) return undefined;
    const next = this.terms.indexOf(element) + 1;
    if (next === this.terms.length && element.row.isArray) return undefined;
    return fieldsFor(c, this.terms.at(next), this.rooms[next], this.delimiter, this.isPostfix);
  }

  /** With no data left there can be no postfix separator, so an occurrence is missing before any discriminator runs. */
  atEndOfData(c: ParseContext, leave: Code): Code {
    if (!this.isPostfix || this.separator.delimiters.product?.mayBeEmpty) return nothing;
    const end = atBoundary(withEmptyScope(c));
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
  passOn(): Code {
    this.certain = undefined;
    return js`${this.isDue} = false;`;
  }

  /** §9.2.4: the value is negative unless an absent representation stands here. It takes a postfix separator. */
  absence(c: ParseContext): Computation {
    if (this.isPostfix) return take(this.delimiter);
    if (this.certain) return atBoundary(c);
    return awaited(c, "boundary", js`${this.isDue} ? ${c.scope.atBoundary(c.r)} : ${c.scope.peek(c.r)}`);
  }

  finish(c: ParseContext): Code {
    const problem = 'a trailing separator is not allowed where separatorSuppressionPolicy is "trailingEmptyStrict"';
    return when(
      this.emptyTail,
      () => js`if (${this.emptyTail}) ${fail(c, "INVALID_OCCURRENCES", problem, this.location)}`,
    );
  }
}
