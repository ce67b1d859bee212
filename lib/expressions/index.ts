// §18: the DFDL expression language, from text to a typed tree.
import { quote, SchemaDefinitionError, type SourceLocation } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import type { SchemaText } from "../schema/components.js";
import { isExpression } from "../schema/forms.js";
import { toLexical } from "../values/lexical.js";
import { isCalendarType, type Value } from "../values/types.js";
import { castToCount, castToValue, isPromotable, typeName } from "./casts.js";
import { check, expressionOf } from "./check.js";
import type { Expression, StaticContext, TargetType, TypedNode } from "./model.js";
import { call, checkedNow, constant } from "./nodes.js";
import { warn } from "./scope.js";

function converted(tree: TypedNode, target: TargetType): TypedNode {
  return target === "count" ? castToCount(tree) : castToValue(tree, target);
}

function located(subject: string, text: SchemaText, build: () => Expression): Expression {
  try {
    return build();
  } catch (error) {
    // A RangeError is the stack running out, or a constant outgrowing a bigint.
    if (!(error instanceof SchemaFault || error instanceof RangeError)) throw error;
    const reason = error instanceof SchemaFault ? error.message : "the nesting or a number is too great";
    const detail = `${reason}, in the ${subject} ${quote(text.value.trim().replace(/\s+/g, " "))}`;
    throw new SchemaDefinitionError(detail, { location: text.location });
  }
}

/** §18.3 allows no cast of the result. Daffodil makes one, with a warning, unless a tunable forbids it. */
function checkResultType(tree: TypedNode, target: TargetType, text: SchemaText, context: StaticContext): void {
  const type = target === "count" ? "unsignedLong" : target;
  if (isPromotable(tree.type, type)) return;
  const message = `the result is ${typeName(tree)} where xs:${type} is needed, and should be cast with xs:${type}( )`;
  if (!context.tunables.allowExpressionResultCoercion) throw new SchemaFault(message);
  warn("deprecatedExpressionResultCoercion", message, { text, context });
}

/** Throws a SchemaDefinitionError, also for an expression that needs no data and fails. */
export function compileExpression(text: SchemaText, target: TargetType, context: StaticContext): Expression {
  return located("expression", text, () => {
    const tree = check(text, target, context);
    const result = checkedNow(converted(tree, target));
    checkResultType(tree, target, text, context);
    return expressionOf(result, target, text);
  });
}

export function constantExpression(value: Value, target: TargetType, location: SourceLocation): Expression {
  const source = target === "count" ? String(value) : toLexical(target, value);
  return expressionOf(constant(value, target === "count" ? "long" : target), target, { value: source, location });
}

/** For the values of variables and for messages: an expression, or else a literal in its XSD form. */
export function literalOrExpression(text: SchemaText, target: TargetType, context: StaticContext): Expression {
  if (isExpression(text)) return compileExpression(text, target, context);
  const literal = constant(text.value.replace(/^([ \t\r\n]*)\{\{/, "$1{"), "string");
  return located("value", text, () => {
    // Unlike a constructor's, a literal's calendar text is checked now.
    const value = isCalendarType(target) ? call("fromString", [target, literal], target) : converted(literal, target);
    return expressionOf(checkedNow(value), target, text);
  });
}
