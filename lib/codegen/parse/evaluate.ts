// Expressions and recipes, at their place in the parser.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Expression } from "../../expressions/model.js";
import type { Recipe } from "../../regions/recipes.js";
import { js, literal, type Code } from "../code.js";
import { emitExpression, type ExpressionHost } from "../expression.js";
import { guarded, known, where, type Computation, type Frame } from "./frame.js";
import { emitPath } from "./retained.js";

/** One JavaScript expression, which may throw a fault. */
export function expressionCode(f: Frame, expression: Expression): Code {
  const { unit, r } = f;
  const host: ExpressionHost = {
    path: (use) => emitPath(f, use, (inner) => expressionCode(f, inner)),
    variable: (variable) =>
      unit.grammar.mutableVariables.has(variable)
        ? js`variables.read(${variable.index})`
        : js`variables.constant(${variable.index})`,
    occursIndex: () => js`index[${f.depth.code()}]`,
    lookAhead: (offset, bits, byteOrder, lsbFirst) =>
      js`rt.lookAhead(${r}, ${offset}, ${bits}, ${lsbFirst} || (${byteOrder}) === "littleEndian", ${lsbFirst})`,
    currentPosition: () => js`${r}.position`,
    tracer: js`p.trace`,
    constant: (hint, initializer) => unit.constants.get(hint, initializer),
    plugInFunction: (name, namespace) => unit.plugInFunction(name, namespace),
  };
  return emitExpression(expression, host);
}

function computed(f: Frame, hint: string, code: Code, location: SourceLocation, usesData: boolean): Computation {
  const value = f.unit.names.next(hint);
  if (!usesData) return { code: js`let ${value};\n${guarded(f, location, js`${value} = ${code};`)}`, value };
  const failure = js`{ p.fault(${f.r}, ${where(f, location)}, error); ${f.exit} }`;
  const retry = js`try { ${value} = ${code}; break; } catch (error) { if (error !== rt.starved) ${failure} }`;
  return { code: js`let ${value};\nfor (;;) { ${retry} yield; }`, value };
}

export function evaluate(f: Frame, expression: Expression, hint = "result"): Computation {
  const { constant, location, usesData } = expression;
  if (constant !== undefined) return known(literal(constant));
  return computed(f, hint, expressionCode(f, expression), location, usesData);
}

/** The product of a recipe; `undefined` for none. */
export function make(f: Frame, recipe: Recipe | undefined): Computation {
  if (!recipe) return known(undefined);
  if (typeof recipe.product === "boolean") return known(recipe.product);
  const expressions: Expression[] = [];
  const code = f.unit.recipe(recipe, {
    evaluate(expression) {
      expressions.push(expression);
      return expressionCode(f, expression);
    },
    littleEndianMark: js`p.littleEndianMark`,
  });
  if (recipe.isConstant) return known(code);
  const usesData = expressions.some((expression) => expression.usesData);
  return computed(f, recipe.factory, code, expressions[0]?.location ?? recipe.location, usesData);
}
