// §14.2: the separators of one sequence, as its children are emitted in turn.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Separator } from "../../regions/grammar.js";
import { js, nothing, type Code } from "../code.js";
import { awaited, fail, known, noteFailure, when, type Computation, type Frame } from "./frame.js";
import { atBoundary, required, take, type Delimiter } from "./framing.js";

export class Separation {
  /** A variable: whether the next occurrence has a separator before it. */
  readonly owed: Code;
  /** A variable, under trailingEmptyStrict: whether the last separator went with a zero-length occurrence. */
  private readonly emptyTail: Code | undefined;
  /** What `owed` is known to be at this point of the code. */
  private certain: boolean | undefined;

  constructor(
    f: Frame,
    readonly separator: Separator,
    private readonly delimiter: Delimiter,
    private readonly location: SourceLocation,
  ) {
    this.owed = f.unit.names.next("owed");
    this.emptyTail = separator.policy === "trailingEmptyStrict" ? f.unit.names.next("emptyTail") : undefined;
    this.certain = separator.position === "prefix";
  }

  get isPostfix(): boolean {
    return this.separator.position === "postfix";
  }

  declarations(): Code {
    const owed = js`let ${this.owed} = ${this.separator.position === "prefix"};`;
    return js`${owed}${when(this.emptyTail, () => js`\nlet ${this.emptyTail} = false;`)}`;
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

  /** @param suppressible whether the occurrence had zero length, and need not have had a separator */
  occurred(suppressible: Code | false): Code {
    const separated = this.isPostfix || this.certain ? js`true` : this.owed;
    const tail = when(this.emptyTail, () => js`${this.emptyTail} = ${suppressible} && ${separated};`);
    return js`${tail}${when(!this.isPostfix && !this.certain, () => js`${this.owed} = true;`)}`;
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
