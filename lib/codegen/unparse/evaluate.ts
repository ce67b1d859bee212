// Expressions, recipes and variables, at their place in the unparser.
import type { Expression, PathUse } from "../../expressions/model.js";
import type { VariableAssignment } from "../../regions/grammar.js";
import { Computed, Recipe } from "../../regions/recipes.js";
import { declarationOf } from "../../regions/retention.js";
import type { Variable } from "../../schema/components.js";
import { integerTypes, isIntegerType, isNumberType, isPrimitiveType, type PrimitiveType } from "../../values/types.js";
import { Code, join, js, literal, nothing } from "../code.js";
import { emitExpression } from "../expression.js";
import type { Context } from "./context.js";

/** A value of the type, for an expression to go on with while it is blocked. */
function placeholder(type: PrimitiveType): Code {
  if (isIntegerType(type)) return literal(integerTypes[type].big ? 1n : 1);
  if (isNumberType(type)) return literal(type === "decimal" ? "1" : 1);
  return type === "hexBinary" ? js`rt.unparse.kept.noBytes` : literal(type === "boolean" ? false : "");
}

export const slotName = (number: number): Code => new Code(`slot${number}`);

function path(c: Context, { up, steps, asks, units }: PathUse, inner: (expression: Expression) => Code): Code {
  const { unit, ancestors } = c;
  const kept = (name: string): Code => unit.helper(js`kept.${new Code(name)}`);
  const start = ancestors[ancestors.length - 1 - up];
  let item = start.item ?? js`undefined`;
  let parents = [start.element.declaration];
  for (const [at, step] of steps.entries()) {
    const { number } = parents.map((parent) => unit.retention.slot(parent, step.elements[0])).find(Boolean)!;
    const slot = js`${at === 0 ? js`${start.children}.` : js`${item}?.children?.`}${slotName(number)}`;
    const index = step.index && inner(step.index);
    if (at === steps.length - 1 && (asks === "exists" || asks === "count")) {
      if (asks === "count" && !index) return js`${kept("count")}(u, ${slot})`;
      return js`${asks === "count" ? js`+` : nothing}${kept("exists")}(u, ${slot}, ${index})`;
    }
    const strict = index && asks !== "exists" && asks !== "count";
    item = js`${kept(strict ? "indexed" : "child")}(u, ${slot}, ${index})`;
    parents = step.elements.map(declarationOf);
  }
  const [{ name, type }] = parents;
  if (asks === "exists" || asks === "count") return literal(asks === "exists" || 1);
  if (asks === "nilled" || asks === "checkConstraints") return js`${kept(asks)}(u, ${item}, ${name})`;
  if (asks !== "value") return js`${kept("length")}(u, ${item}, ${name}, ${asks}, ${inner(units!)})`;
  return js`${kept("value")}(u, ${item}, ${name}, ${placeholder(type.kind === "simple" ? type.primitive : "boolean")})`;
}

export const instanceOf = (variable: Variable): Code => js`u.instances[${variable.index}]`;

function emit(c: Context, expression: Expression, instance: (variable: Variable) => Code): Code {
  const { unit } = c;
  return emitExpression(expression, {
    tracer: js`u.trace`,
    path: (use) => path(c, use, (inner) => emit(c, inner, instance)),
    variable: (variable) =>
      unit.grammar.mutableVariables.has(variable)
        ? js`${instance(variable)}.read(${placeholder(variable.type)})`
        : js`u.constant(${variable.index}, ${variable.name})`,
    occursIndex: () => js`u.occursIndex()`,
    lookAhead: () => js`u.parseOnly("dfdlx:lookAhead")`,
    currentPosition: () => js`u.parseOnly("dfdlx:currentPosition")`,
    constant: (hint, initializer) => unit.constants.get(hint, initializer),
    plugInFunction: (name, namespace) => unit.plugInFunction(name, namespace),
    call(callee, args, { type, big }) {
      const instead = isIntegerType(type)
        ? literal(big ? 1n : 1)
        : placeholder(isPrimitiveType(type) ? type : "string");
      return js`u.unlessBlocked(${join([instead, callee, ...args])})`;
    },
  });
}

/** An expression that may be evaluated later, after statements that keep the instances of its variables. */
export function deferrable(c: Context, expression: Expression): { captures: Code; instances: Code[]; value: Code } {
  const locals = new Map<Variable, [Code, Code]>();
  const value = emit(c, expression, (variable) => {
    if (!locals.has(variable)) locals.set(variable, c.unit.local(variable.name, instanceOf(variable)));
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

  constructor(private readonly c: Context) {}

  /** Evaluates it once. */
  keep(hint: string, code: Code): Code {
    const [name, declaration] = this.c.unit.local(hint, code);
    this.statements.push(declaration);
    return name;
  }

  make(recipe: Recipe): Code {
    if (typeof recipe.product === "boolean") return literal(recipe.product);
    const code = recipeCode(this.c, recipe);
    return recipe.isConstant ? code : this.keep(recipe.factory, code);
  }
}

function needsOnlyVariables({ settings }: Recipe): boolean {
  return Object.values(settings).every((setting) => {
    if (setting instanceof Recipe) return needsOnlyVariables(setting);
    return (
      !(setting instanceof Computed) || (setting.expression.paths.length === 0 && !setting.expression.usesOccursIndex)
    );
  });
}

/** @param wrap applied to the code of a recipe that is not constant */
export function recipeCode(c: Context, recipe: Recipe, wrap = (code: Code): Code => code): Code {
  const evaluate = (expression: Expression): Code => emit(c, expression, instanceOf);
  const code = c.unit.recipe(recipe, { evaluate, littleEndianMark: js`u.littleEndianMark` });
  if (recipe.isConstant) return code;
  return needsOnlyVariables(recipe) ? c.unit.remembered(recipe.factory, wrap(code)) : wrap(code);
}

const applies = ({ variable }: VariableAssignment): boolean => variable.direction !== "parseOnly";

/** §7.7.3 */
export function setVariables(c: Context, assignments: readonly VariableAssignment[]): Code[] {
  return assignments.filter(applies).map(({ variable, value: expression }) => {
    const { captures, value } = deferrable(c, expression!);
    return js`${captures}\n${instanceOf(variable)}.set(() => ${value});`;
  });
}

export function newInstance({ unit }: Context, variable: Variable): Code {
  return js`${instanceOf(variable)} = new ${unit.helper(js`Instance`)}(u, ${variable.name}, u.defaults[${variable.index}]);`;
}

/** §7.7.2 */
export function withNewInstances(c: Context, assignments: readonly VariableAssignment[], body: Code): Code {
  return assignments.filter(applies).reduceRight((inner, { variable, value: expression }) => {
    const [outer, save] = c.unit.local(variable.name, instanceOf(variable));
    const initial = expression && deferrable(c, expression);
    return js`${save}
${initial?.captures ?? nothing}
${newInstance(c, variable)}
${initial ? js`${instanceOf(variable)}.initialize(() => ${initial.value});` : nothing}
${inner}
${instanceOf(variable)} = ${outer};
u.epoch++;`;
  }, body);
}

/** §7.7.1. One default can read another, so the instances are made as they go. */
export function variableDefaults(c: Context): Code[] {
  const { variableDefaults: defaults, mutableVariables } = c.unit.grammar;
  return [
    ...[...mutableVariables].map((variable) => newInstance(c, variable)),
    ...defaults.filter(applies).map(({ variable, value }) => {
      const instance = mutableVariables.has(variable) ? newInstance(c, variable) : nothing;
      return js`u.defaults[${variable.index}] ??= ${emit(c, value!, instanceOf)};\n${instance}`;
    }),
  ];
}
