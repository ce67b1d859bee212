// Expressions and factory calls, at their place in the parser.
import type { SourceLocation } from "../../diagnostics/errors.js";
import type { Expression } from "../../expressions/model.js";
import type { Factory, FactoryCall } from "../../regions/factory-calls.js";
import { js, literal, type Code } from "../code.js";
import { emitExpression, type ExpressionHost } from "../expression.js";
import { productOf, rt, type Product } from "../references.js";
import { guarded, known, wait, where, type Computation, type ParseContext } from "./context.js";
import { emitPath } from "./retained.js";
import { p, variables } from "./state.js";

/** One JavaScript expression, which may throw a fault. */
export function expressionCode(c: ParseContext, expression: Expression): Code {
  const { unit, r } = c;
  const host: ExpressionHost = {
    path: (use) => emitPath(c, use, (inner) => expressionCode(c, inner)),
    variable: (variable) =>
      unit.grammar.mutableVariables.has(variable) ? variables.read(variable.index) : variables.constant(variable.index),
    occursIndex: () => js`index[${c.depth.code()}]`,
    lookAhead: (offset, bits, byteOrder, lsbFirst) =>
      rt.lookAhead(r, offset, bits, js`${lsbFirst} || (${byteOrder}) === "littleEndian"`, lsbFirst),
    currentPosition: () => r.position,
    tracer: p.trace,
    constant: (hint, initializer) => unit.constant(hint, initializer),
    plugInFunction: (name, namespace) => unit.plugInFunction(name, namespace),
  };
  return emitExpression(expression, host);
}

function computed(c: ParseContext, hint: string, code: Code, location: SourceLocation, usesData: boolean): Computation {
  const value = c.unit.names.next(hint);
  if (!usesData) return { code: js`let ${value};\n${guarded(c, location, js`${value} = ${code};`)}`, value };
  const failure = js`{ ${p.fault(c.r, ...where(c, location), js`error`)}; ${c.exit} }`;
  const retry = js`try { ${value} = ${code}; break; } catch (error) { if (error !== ${rt.starved}) ${failure} }`;
  return { code: js`let ${value};\nfor (;;) { ${retry} ${wait(c)} }`, value };
}

export function evaluate(c: ParseContext, expression: Expression, hint = "result"): Computation {
  const { constant, location, usesData } = expression;
  if (constant !== undefined) return known(literal(constant));
  return computed(c, hint, expressionCode(c, expression), location, usesData);
}

/** The product of a factory call; `undefined` for none. */
export function make<F extends Factory>(
  c: ParseContext,
  factoryCall: FactoryCall<F> | undefined,
): Computation<Product<F>> {
  const { code, value } = untyped(c, factoryCall);
  return { code, value: productOf<F>(value) };
}

function untyped(c: ParseContext, factoryCall: FactoryCall | undefined): Computation {
  if (!factoryCall) return known(undefined);
  if (typeof factoryCall.product === "boolean") return known(factoryCall.product);
  const expressions: Expression[] = [];
  const code = c.unit.factoryCall(factoryCall, {
    evaluate(expression) {
      expressions.push(expression);
      return expressionCode(c, expression);
    },
    littleEndianMark: p.littleEndianMark,
  });
  if (factoryCall.isConstant) return known(code);
  const usesData = expressions.some((expression) => expression.usesData);
  return computed(c, factoryCall.factory, code, expressions[0]?.location ?? factoryCall.location, usesData);
}
