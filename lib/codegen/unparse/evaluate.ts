// Expressions, factory calls and variables, at their place in the unparser.
import type { Expression, PathUse } from "../../expressions/model.js";
import type { VariableAssignment } from "../../regions/grammar.js";
import { Computed, FactoryCall, type Factory } from "../../regions/factory-calls.js";
import { declarationOf } from "../../regions/retention.js";
import type * as contract from "../../runtime/contract/index.js";
import type { Variable } from "../../schema/components.js";
import { integerTypes, isIntegerType, isNumberType, isPrimitiveType, type PrimitiveType } from "../../values/types.js";
import { Code, js, literal, nothing } from "../code.js";
import { emitExpression } from "../expression.js";
import { optional, productOf, rt, typed, type Product, type Reference } from "../references.js";
import type { UnparseContext } from "./context.js";
import { u } from "./state.js";

/** A value of the type, for an expression to go on with while it is blocked. */
function placeholder(type: PrimitiveType): Code {
  if (isIntegerType(type)) return literal(integerTypes[type].big ? 1n : 1);
  if (isNumberType(type)) return literal(type === "decimal" ? "1" : 1);
  return type === "hexBinary" ? rt.unparse.kept.noBytes : literal(type === "boolean" ? false : "");
}

export const slotName = (number: number): Code => new Code(`slot${number}`);

function path(c: UnparseContext, { up, steps, asks, units }: PathUse, inner: (expression: Expression) => Code): Code {
  const { unit, ancestors } = c;
  const { kept } = unit.helpers;
  const start = ancestors[ancestors.length - 1 - up];
  let item: Code = start.item ?? js`undefined`;
  let parents = [start.element.declaration];
  for (const [at, step] of steps.entries()) {
    const { number } = parents.map((parent) => unit.retention.slot(parent, step.elements[0])).find(Boolean)!;
    const slot = js`${at === 0 ? start.children : js`${optional<contract.Item>(item).children}?`}.${slotName(number)}`;
    const index = step.index && inner(step.index);
    if (at === steps.length - 1 && (asks === "exists" || asks === "count")) {
      if (asks === "count" && !index) return kept.count(u, slot);
      return js`${asks === "count" ? js`+` : nothing}${kept.exists(u, slot, index)}`;
    }
    const strict = index && asks !== "exists" && asks !== "count";
    item = kept[strict ? "indexed" : "child"](u, slot, index);
    parents = step.elements.map(declarationOf);
  }
  const [{ name, type }] = parents;
  if (asks === "exists" || asks === "count") return literal(asks === "exists" || 1);
  if (asks === "nilled" || asks === "checkConstraints") return kept[asks](u, item, name);
  if (asks !== "value") return kept.length(u, item, name, asks, inner(units!));
  return kept.value(u, item, name, placeholder(type.kind === "simple" ? type.primitive : "boolean"));
}

type Instance = Reference<contract.Instance>;

export const instanceOf = (variable: Variable): Instance =>
  typed<contract.Instance>(js`${u.instances}[${variable.index}]`);

function emit(c: UnparseContext, expression: Expression, instance: (variable: Variable) => Instance): Code {
  const { unit } = c;
  return emitExpression(expression, {
    tracer: u.trace,
    path: (use) => path(c, use, (inner) => emit(c, inner, instance)),
    variable: (variable) =>
      unit.grammar.mutableVariables.has(variable)
        ? instance(variable).read(placeholder(variable.type))
        : u.constant(variable.index, variable.name),
    occursIndex: () => u.occursIndex(),
    lookAhead: () => u.parseOnly("dfdlx:lookAhead"),
    currentPosition: () => u.parseOnly("dfdlx:currentPosition"),
    constant: (hint, initializer) => unit.constant(hint, initializer),
    plugInFunction: (name, namespace) => unit.plugInFunction(name, namespace),
    call(callee, args, { type, big }) {
      const instead = isIntegerType(type)
        ? literal(big ? 1n : 1)
        : placeholder(isPrimitiveType(type) ? type : "string");
      return u.unlessBlocked(instead, callee, ...args);
    },
  });
}

/** An expression that may be evaluated later, after statements that keep the instances of its variables. */
export function deferrable(
  c: UnparseContext,
  expression: Expression,
): { captures: Code; instances: Code[]; value: Code } {
  const locals = new Map<Variable, [Instance, Code]>();
  const value = emit(c, expression, (variable) => {
    if (!locals.has(variable))
      locals.set(variable, c.unit.local<contract.Instance>(variable.name, instanceOf(variable)));
    return locals.get(variable)![0];
  });
  return {
    captures: js`${[...locals.values()].map(([, declaration]) => declaration)}`,
    instances: [...locals.values()].map(([name]) => name),
    value,
  };
}

/** Statements that come before some code, and work out the properties that it uses. */
export class Preamble {
  readonly statements: Code[] = [];

  constructor(private readonly c: UnparseContext) {}

  /** Evaluates it once. */
  keep<Of extends contract.AnyMembers>(hint: string, code: Code): Reference<Of> {
    const [name, declaration] = this.c.unit.local<Of>(hint, code);
    this.statements.push(declaration);
    return name;
  }

  make<F extends Factory>(factoryCall: FactoryCall<F>): Product<F> {
    if (typeof factoryCall.product === "boolean") return productOf<F>(literal(factoryCall.product));
    const code = productCode(this.c, factoryCall);
    return productOf<F>(factoryCall.isConstant ? code : this.keep(factoryCall.factory, code));
  }
}

function needsOnlyVariables({ settings }: FactoryCall): boolean {
  return Object.values(settings).every((setting) => {
    if (setting instanceof FactoryCall) return needsOnlyVariables(setting);
    return (
      !(setting instanceof Computed) || (setting.expression.paths.length === 0 && !setting.expression.usesOccursIndex)
    );
  });
}

/** @param wrap applied to the code of a factory call that is not constant */
export function productCode(c: UnparseContext, factoryCall: FactoryCall, wrap = (code: Code): Code => code): Code {
  const evaluate = (expression: Expression): Code => emit(c, expression, instanceOf);
  const code = c.unit.factoryCall(factoryCall, { evaluate, littleEndianMark: u.littleEndianMark });
  if (factoryCall.isConstant) return code;
  return needsOnlyVariables(factoryCall) ? c.unit.remembered(factoryCall.factory, wrap(code)) : wrap(code);
}

const applies = ({ variable }: VariableAssignment): boolean => variable.direction !== "parseOnly";

/** §7.7.3 */
export function setVariables(c: UnparseContext, assignments: readonly VariableAssignment[]): Code[] {
  return assignments.filter(applies).map(({ variable, value: expression }) => {
    const { captures, value } = deferrable(c, expression!);
    return js`${captures}\n${instanceOf(variable).set(js`() => ${value}`)};`;
  });
}

export function newInstance({ unit }: UnparseContext, variable: Variable): Code {
  return js`${instanceOf(variable)} = ${new unit.helpers.Instance(u, variable.name, js`${u.defaults}[${variable.index}]`)};`;
}

/** §7.7.2 */
export function withNewInstances(c: UnparseContext, assignments: readonly VariableAssignment[], body: Code): Code {
  return assignments.filter(applies).reduceRight((inner, { variable, value: expression }) => {
    const [outer, save] = c.unit.local(variable.name, instanceOf(variable));
    const initial = expression && deferrable(c, expression);
    return js`${save}
${initial?.captures ?? nothing}
${newInstance(c, variable)}
${initial ? js`${instanceOf(variable).initialize(js`() => ${initial.value}`)};` : nothing}
${inner}
${instanceOf(variable)} = ${outer};
${u.epoch}++;`;
  }, body);
}

/** §7.7.1. One default can read another, so the instances are made as they go. */
export function variableDefaults(c: UnparseContext): Code[] {
  const { variableDefaults: defaults, mutableVariables } = c.unit.grammar;
  return [
    ...[...mutableVariables].map((variable) => newInstance(c, variable)),
    ...defaults.filter(applies).map(({ variable, value }) => {
      const instance = mutableVariables.has(variable) ? newInstance(c, variable) : nothing;
      return js`${u.defaults}[${variable.index}] ??= ${emit(c, value!, instanceOf)};\n${instance}`;
    }),
  ];
}
