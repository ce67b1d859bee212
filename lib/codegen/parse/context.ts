// Where in the generated parser a piece of code stands.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { ComplexContent, ElementRegion, Grammar } from "../../regions/grammar.js";
import type { BitInByte } from "../../regions/bit-in-byte.js";
import type * as contract from "../../runtime/contract/index.js";
import { MORE, type ParserPlan, type FailureCode } from "../../runtime/contract/index.js";
import type { PlugIns } from "../../runtime/factories.js";
import { js, nothing, YIELD, type Code, type Hole } from "../code.js";
import { rt, type Reference } from "../references.js";
import { Unit } from "../unit.js";
import { p } from "./state.js";

export interface Callee {
  readonly name: Code;
  readonly mayGiveUp: boolean;
}

export class ParserUnit extends Unit {
  readonly sites: contract.ParserSite[] = [];
  /** The functions for contents, by what they are good for. */
  readonly callees = new Map<string, Callee>();
  /** The constant scopes for which each content has functions of its own. */
  readonly scopes = new Map<ComplexContent, Set<string>>();
  private readonly siteIndexes = new Map<string, number>();

  /** @param uses how many elements have each content */
  constructor(
    readonly grammar: Grammar,
    readonly plan: ParserPlan,
    readonly uses: ReadonlyMap<ComplexContent, number>,
    plugIns: PlugIns,
  ) {
    super(plugIns);
  }

  site(code: FailureCode, text: string, { file, line }: SourceLocation, isDiscriminator = false): number {
    const key = `${code} ${isDiscriminator} ${line} ${file} ${text}`;
    if (!this.siteIndexes.has(key)) {
      this.siteIndexes.set(key, this.sites.length);
      this.sites.push(isDiscriminator ? [code, text, file, line, true] : [code, text, file, line]);
    }
    return this.siteIndexes.get(key)!;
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

export interface ParseContext {
  readonly unit: ParserUnit;
  /** The reader. */
  readonly r: Reference<contract.Reader>;
  /** The statement that leaves after a failure. */
  readonly exit: Code;
  /** The delimiters in scope, and whether that code is a constant. */
  readonly scope: Reference<contract.Scope>;
  readonly constantScope: boolean;
  readonly bitInByte: BitInByte;
  /** Of the innermost element. */
  readonly id: Relative;
  /** The arrays around this place. */
  readonly depth: Relative;
  /** From the root, or from the element of the enclosing shared function, to the innermost element. */
  readonly ancestors: readonly Ancestor[];
  readonly view: View;
  /** Where plain objects are built: the variable for each child of the innermost complex element. */
  readonly members: ReadonlyMap<ElementRegion, Code>;
  /** If several functions set those, they are the items of this array. */
  readonly memberList?: Code;
  /** §9.3.1.1: runs when the next term's initiator is found. */
  readonly initiated: Code;
  /** Whether a failure here could lead to another parse that succeeds, other than as `mayEnd` says. */
  readonly speculative: boolean;
  /** Whether the test of a discriminator is being evaluated. */
  readonly discriminating?: boolean;
  /** Whether nothing but separators can follow this term in the data. */
  readonly last: boolean;
  /** Whether other data may follow this term, with no delimiter in scope and no end of a specified length between. */
  readonly runsOn?: boolean;
  /** Whether a failure here would end the last array or optional element of the data. */
  readonly mayEnd?: boolean;
  /** With `select`: the bytes that those separators can hold. */
  readonly separatorBytes?: readonly number[];
  /** Whether the innermost complex element has more children than suit one function. */
  readonly hasManyChildren?: boolean;
  /** Whether an enclosing element has seen to it that its fields need not wait; undefined if none has tried. */
  readonly atHand?: boolean;
  /** Whether the enclosing function is no generator, and so gives up where it would yield. */
  readonly isPlain?: boolean;
  /** Whether events go straight to listeners where they can. */
  readonly callsListeners?: boolean;
  /** Runs if this term is an optional element, and the separator before an occurrence is missing. */
  readonly ifUnseparated?: Code;
  /** The terms that the enclosing function still has room for. */
  readonly budget: { terms: number };
}

/** Statements, and the expression for their result. */
export interface Computation<Value extends Code = Code> {
  readonly code: Code;
  readonly value: Value;
}

export const known = (value: Hole): Computation => ({ code: nothing, value: js`${value}` });

/** What a message may show: the `detail` and `subject` of `ParseState.fail`. */
export type Details = readonly [detail?: Code, subject?: Code];

/** Notes a failure, and goes on. */
export function noteFailure(
  c: ParseContext,
  code: FailureCode,
  text: string,
  location: SourceLocation,
  ...details: Details
): Code {
  return js`${p.fail(c.r, ...where(c, location, code, text), ...details)};`;
}

export function fail(
  c: ParseContext,
  code: FailureCode,
  text: string,
  location: SourceLocation,
  ...details: Details
): Code {
  return js`{ ${noteFailure(c, code, text, location, ...details)} ${c.exit} }`;
}

/** The first arguments of the methods of `p` that may have to say where they are. */
export function where(
  c: ParseContext,
  location: SourceLocation,
  code: FailureCode = "EXPRESSION_FAILED",
  text = "",
): [site: number, id: Code] {
  return [c.unit.site(code, text, location), c.id.code()];
}

/** Turns a fault of the statements into a failure, or into an error with its place. */
export function guarded(c: ParseContext, location: SourceLocation, statements: Code, code?: FailureCode): Code {
  return js`try { ${statements} } catch (error) { ${p.fault(c.r, ...where(c, location, code), js`error`)}; ${c.exit} }`;
}

/** For statements whose every fault ends the parse: gives it its place. */
export function placed(c: ParseContext, location: SourceLocation, statements: Code): Code {
  return js`try { ${statements} } catch (error) { throw ${p.fatal(...where(c, location), js`error`)}; }`;
}

/** What a plain function returns when it gives up. */
export const starved = (c: ParseContext): Code => c.unit.constant("starved", rt.starved);

export const giveUp = (c: ParseContext): Code => js`return ${starved(c)};`;

/** A statement that waits for more data. */
export const wait = (c: ParseContext): Code => (c.isPlain ? giveUp(c) : js`${YIELD};`);

/** As `while (test) yield`, but the usual path enters no loop, which V8 makes much better code of. */
export function waitWhile(c: ParseContext, test: Code, first = nothing): Code {
  const body = js`{ ${first} ${wait(c)} }`;
  return c.isPlain ? js`if (${test}) ${body}` : js`if (${test}) do ${body} while (${test});`;
}

/** Repeats a call of the runtime, with more data, for as long as it gives MORE. */
export function awaited(c: ParseContext, hint: string, call: Code, faultsAt?: SourceLocation): Computation {
  const value = c.unit.names.next(hint);
  const loop = waitWhile(c, js`(${value} = ${call}) === ${MORE}`);
  return { code: js`let ${value};\n${faultsAt ? guarded(c, faultsAt, loop) : loop}`, value };
}

export interface View {
  readonly form: "events" | "objects" | "none";
  readonly isRecord: boolean;
  readonly inRecord: boolean;
  readonly selected: boolean;
  /** The element's id, for as long as the plan names an element below it. Its code then cannot be shared. */
  readonly id: number | undefined;
}
