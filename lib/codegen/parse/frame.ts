// Where in the generated parser a piece of code stands. In that code, `p` is the ParseState, `q` its events, and
// `marks`, `variables` and `index` its members of those names.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { ComplexContent, ElementRegion, Grammar } from "../../regions/grammar.js";
import type { Phase } from "../../regions/phase.js";
import type { FailureCode, Site } from "../../runtime/parse/failures.js";
import type { ParserPlan } from "../../runtime/parse/plan.js";
import { MORE } from "../../runtime/text/matching.js";
import { join, js, nothing, type Code, type Hole } from "../code.js";
import { Unit } from "../unit.js";
import type { View } from "./output.js";

export class ParserUnit extends Unit {
  readonly sites: Site[] = [];
  /** What calls each function that has been emitted for shared content, less its arguments. */
  readonly shared = new Map<string, Code>();
  private readonly siteIndexes = new Map<string, number>();

  /** @param uses how many elements have each content */
  constructor(
    readonly grammar: Grammar,
    readonly plan: ParserPlan,
    readonly uses: ReadonlyMap<ComplexContent, number>,
  ) {
    super();
  }

  site(code: FailureCode, text: string, { file, line }: SourceLocation): number {
    const key = `${code} ${line} ${file} ${text}`;
    let index = this.siteIndexes.get(key);
    if (index === undefined) this.siteIndexes.set(key, (index = this.sites.push([code, text, file, line]) - 1));
    return index;
  }
}

/** A number that a function takes as a parameter, plus a constant. */
export class Relative {
  constructor(
    private readonly base: Code | undefined,
    private readonly offset: number,
  ) {}

  plus(offset: number): Relative {
    return new Relative(this.base, this.offset + offset);
  }

  /** The number times `scale`, plus `addend`. */
  code(scale = 1, addend = 0): Code {
    const constant = this.offset * scale + addend;
    if (!this.base) return js`${constant}`;
    return scale === 1 ? js`${this.base} + ${constant}` : js`${this.base} * ${scale} + ${constant}`;
  }
}

export interface Ancestor {
  readonly element: ElementRegion;
  /** The object that holds its kept children, if it has any. */
  readonly node?: Code;
  /** Once it has been parsed: its value, which is `null` if it is nilled, and its `Measure` if one is asked for. */
  readonly value?: Code;
  readonly measure?: Code;
}

export interface Frame {
  readonly unit: ParserUnit;
  /** The reader. */
  readonly r: Code;
  /** The statement that leaves after a failure. */
  readonly exit: Code;
  /** The delimiters in scope, and whether that code is a constant. */
  readonly scope: Code;
  readonly constantScope: boolean;
  readonly phase: Phase;
  /** Of the innermost element. */
  readonly id: Relative;
  /** The arrays around this place. */
  readonly depth: Relative;
  /** From the root, or from the element of the enclosing shared function, to the innermost element. */
  readonly ancestors: readonly Ancestor[];
  readonly view: View;
  /** Where plain objects are built: the variable for each child of the innermost complex element. */
  readonly members: ReadonlyMap<ElementRegion, Code>;
  /** §9.3.1.1: runs when the next term's initiator is found. */
  readonly initiated: Code;
  /** Whether a failure here could lead to another parse that succeeds. */
  readonly speculative: boolean;
  /** Whether the test of a discriminator is being evaluated. */
  readonly discriminating?: boolean;
  /** Whether nothing can follow this term in the data. */
  readonly last: boolean;
  /** Whether the innermost complex element has more children than suit one function. */
  readonly crowded?: boolean;
  /** Whether an enclosing element has seen to it that its fields need not wait; undefined if none has tried. */
  readonly atHand?: boolean;
  /** The terms that the enclosing function still has room for. */
  readonly budget: { terms: number };
}

/** Statements, and the expression for their result. */
export interface Computation {
  readonly code: Code;
  readonly value: Code;
}

export const known = (value: Hole): Computation => ({ code: nothing, value: js`${value}` });

/** Notes a failure, and goes on. */
export function noteFailure(
  f: Frame,
  code: FailureCode,
  text: string,
  location: SourceLocation,
  ...details: Code[]
): Code {
  return js`p.fail(${join([f.r, js`${f.unit.site(code, text, location)}`, f.id.code(), ...details])});`;
}

export function fail(f: Frame, code: FailureCode, text: string, location: SourceLocation, ...details: Code[]): Code {
  return js`{ ${noteFailure(f, code, text, location, ...details)} ${f.exit} }`;
}

/** The first arguments of the methods of `p` that may have to say where they are. */
export function where(f: Frame, location: SourceLocation, code: FailureCode = "EXPRESSION_FAILED", text = ""): Code {
  return js`${f.unit.site(code, text, location)}, ${f.id.code()}`;
}

/** Turns a fault of the statements into a failure, or into an error with its place. */
export function guarded(f: Frame, location: SourceLocation, statements: Code, code?: FailureCode): Code {
  return js`try { ${statements} } catch (error) { p.fault(${f.r}, ${where(f, location, code)}, error); ${f.exit} }`;
}

/** As `while (test) yield`, but the usual path enters no loop, which V8 makes much better code of. */
const waitWhile = (test: Code): Code => js`if (${test}) do yield; while (${test});`;

/** Repeats a call of the runtime, with more data, for as long as it gives MORE. */
export function awaited(f: Frame, hint: string, call: Code, faultsAt?: SourceLocation): Computation {
  const value = f.unit.names.next(hint);
  const loop = waitWhile(js`(${value} = ${call}) === ${MORE}`);
  return { code: js`let ${value};\n${faultsAt ? guarded(f, faultsAt, loop) : loop}`, value };
}
