// What the parts of the unparser's emitter share.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { ComplexContent, ElementRegion, Grammar } from "../../regions/grammar.js";
import type { Retention } from "../../regions/retention.js";
import type * as contract from "../../runtime/contract/index.js";
import { NONE, type UnparserPlan } from "../../runtime/contract/index.js";
import type { PlugIns } from "../../runtime/factories.js";
import { js, when, YIELD, type Code } from "../code.js";
import { rt, typed, type Reference } from "../references.js";
import { countUses, type Uses } from "../sharing.js";
import { Unit } from "../unit.js";
import { holdsBits, holdsDelimited, holdsEscapes } from "./facts.js";
import { head, q, u } from "./state.js";

export class UnparserUnit extends Unit {
  readonly files: string[] = [];
  readonly sites: contract.UnparserSite[] = [];
  /** The function of each content that may wait for the infoset, and the one that has it all at hand. */
  readonly waitingFunctions = new Map<ComplexContent, Code>();
  readonly atHandFunctions = new Map<ComplexContent, Code>();
  readonly uses: Uses;
  readonly retention: Retention;
  /** Whether anything needs the delimiters in scope: to escape them, or to warn of a value that holds one. */
  readonly hasEscapes: boolean;
  readonly hasDelimited: boolean;
  /** Whether every term starts and ends at a byte boundary. */
  readonly wholeBytes: boolean;
  /** `rt.unparse`, where each function that is called gets a name of its own. */
  readonly helpers = typed<contract.UnparseSupport>(rt.unparse, (name, callee) => this.constant(name, callee));
  private readonly products = new Map<string, number>();

  constructor(
    readonly grammar: Grammar,
    readonly plan: UnparserPlan,
    plugIns: PlugIns,
  ) {
    super(plugIns);
    this.uses = countUses(grammar.root);
    this.retention = grammar.retention.unparse;
    this.hasEscapes = holdsEscapes(grammar.root);
    this.hasDelimited = holdsDelimited(grammar.root);
    this.wholeBytes = !holdsBits(grammar.root);
  }

  /** For code that depends on variables alone: it is evaluated again only after one of them has changed. */
  remembered(hint: string, code: Code): Code {
    if (!this.products.has(code.text)) this.products.set(code.text, this.products.size);
    const index = this.products.get(code.text)!;
    const get = js`(u) => ${u.epochs}[${index}] === ${u.epoch} ? ${u.products}[${index}] : ${u.remember(index, code)}`;
    return js`${this.constant(hint, get)}(u)`;
  }

  /** A variable of the generated function, with its declaration. */
  local<Of extends contract.AnyMembers>(hint: string, initializer: Code): [name: Reference<Of>, declaration: Code] {
    const name = typed<Of>(this.names.next(hint));
    return [name, js`const ${name} = ${initializer};`];
  }
}

/** An enclosing element, as paths see it. */
export interface Ancestor {
  readonly element: ElementRegion;
  /** Its `Item`, and its object of `Slot`s, where they are kept. */
  readonly item?: Reference<contract.Item>;
  readonly children?: Code;
}

export interface UnparseContext {
  readonly unit: UnparserUnit;
  /** Innermost last. */
  readonly ancestors: readonly Ancestor[];
  /** The id of the innermost element, less `base`. */
  readonly offset: number;
  /** The `Scope` of delimiters. */
  readonly scope: Reference<contract.Scope>;
  /** Whether a delimiter in scope is known to come from an expression. */
  readonly computedScope?: boolean;
  /** §14.2.3.2: the `Separators` for which the group in hand may be trailing. */
  readonly trailingIn?: Reference<contract.Separators>;
  /** §12.3.6: the enclosing `Box` of constant length, or `undefined`. */
  readonly box: Code;
  /** Whether all of the innermost element is in the queue, so that its code never waits. */
  readonly atHand?: boolean;
  /** How many more terms the function in hand may take inline. */
  readonly budget: { terms: number };
}

/** A statement that makes this the place of any error. */
export function site({ unit, offset }: UnparseContext, { file, line }: SourceLocation): Code {
  if (!unit.files.includes(file)) unit.files.push(file);
  return js`${u.site} = ${unit.sites.push([unit.files.indexOf(file), line, offset]) - 1};`;
}

/** Waits until the queue has a head. V8 makes much slower code of a plain `while`. */
export function peek({ atHand }: UnparseContext): Code {
  return js`${when(!atHand, () => js`if (${head.kind} === ${NONE}) do ${YIELD}; while (${head.kind} === ${NONE});\n`)}${q.seenLine} = ${head.line};`;
}

/** Whether the head of the queue is this element. */
export function isNext({ row }: ElementRegion): Code {
  return js`${head.name} === ${row.name} && (${head.namespace} === ${row.namespace} || ${head.namespace} === undefined)`;
}
