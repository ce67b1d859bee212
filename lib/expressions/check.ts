// Types the syntax of an expression, from the leaves up.
import { SchemaFault } from "../diagnostics/faults.js";
import type { SchemaText } from "../schema/components.js";
import { isFloatType } from "../values/types.js";
import { cast } from "./casts.js";
import { Call } from "./functions/builtin.js";
import { functionNamed } from "./functions/index.js";
import type { Expression, PathUse, StaticContext, TargetType, TypedNode } from "./model.js";
import { combine } from "./node-sets.js";
import { constant, constantOf, node } from "./nodes.js";
import { arithmetic, choose, compare, isArithmetic, logic, negate, numeric } from "./operators.js";
import { indexed, resolvePath, valueOf } from "./paths.js";
import { isSafe, isWithin, rangeOfType } from "./ranges.js";
import { defaultNamespace, resolveName, type Scope, type Selection } from "./scope.js";
import { nameText, parseExpression, type Name, type Syntax } from "./syntax.js";

function nodesOf(tree: TypedNode): TypedNode[] {
  if (tree.kind !== "path") return [tree, ...("args" in tree ? tree.args.flatMap(nodesOf) : [])];
  const inner = [...tree.use.steps.map((step) => step.index), tree.use.units];
  return [tree, ...inner.flatMap((expression) => (expression ? nodesOf(expression.tree) : []))];
}

export function expressionOf(
  tree: TypedNode,
  target: TargetType,
  { value, location }: Pick<SchemaText, "value" | "location">,
): Expression {
  const nodes = nodesOf(tree);
  return {
    source: value,
    location,
    target,
    tree,
    constant: constantOf(tree),
    paths: [...new Set(nodes.flatMap((part): PathUse[] => (part.kind === "path" ? [part.use] : [])))],
    variables: [...new Set(nodes.flatMap((part) => (part.kind === "variable" ? [part.variable] : [])))],
    usesOccursIndex: nodes.some((part) => part.kind === "occursIndex"),
    usesData: nodes.some((part) => part.kind === "lookAhead" || part.kind === "currentPosition"),
  };
}

/** As in Daffodil, an integer literal is an int or a long if it fits one. */
function integerLiteral(value: bigint): TypedNode {
  const range = { min: value, max: value };
  const type = (["int", "long"] as const).find((name) => isWithin(range, rangeOfType(name))) ?? "integer";
  return {
    kind: "constant",
    value: isSafe(range) ? Number(value) : value,
    isLiteral: true,
    type,
    range,
    big: !isSafe(range),
  };
}

class Checker implements Scope {
  constructor(
    readonly text: SchemaText,
    private readonly target: TargetType,
    readonly context: StaticContext,
  ) {}

  expression(tree: TypedNode, target: TargetType): Expression {
    return expressionOf(tree, target, this.text);
  }

  property(name: string): TypedNode | undefined {
    const text = this.context.property?.(name);
    if (!text?.value.trimStart().startsWith("{")) return text && constant(text.value, "string");
    return check(text, "string", { ...this.context, property: undefined });
  }

  value(syntax: Syntax): TypedNode {
    switch (syntax.kind) {
      case "number":
        return this.number(syntax.text);
      case "string":
        return constant(syntax.text, "string");
      case "variable":
        return this.variable(syntax.name);
      case "unary": {
        const operand = numeric(this.value(syntax.operand), "a sign");
        return syntax.negative ? negate(operand) : operand;
      }
      case "if":
        return choose(this.value(syntax.test), this.value(syntax.then), this.value(syntax.otherwise));
      case "call": {
        const builtin = functionNamed(syntax.name, syntax.args.length, this);
        return builtin.value(new Call(nameText(syntax.name), syntax.args, this));
      }
      case "binary": {
        const { operator } = syntax;
        if (operator === "intersect" || operator === "except") break;
        const [left, right] = [this.value(syntax.left), this.value(syntax.right)];
        if (operator === "and" || operator === "or") return logic(operator, left, right);
        return isArithmetic(operator) ? arithmetic(operator, left, right) : compare(operator, left, right);
      }
    }
    return valueOf(this.elements(syntax, "a path"), this);
  }

  selection(syntax: Syntax): Selection | undefined {
    switch (syntax.kind) {
      case "path":
        return resolvePath(syntax, this);
      case "filter":
        return indexed(this.elements(syntax.operand, "an index"), syntax.index, this);
      case "call": {
        const builtin = functionNamed(syntax.name, syntax.args.length, this);
        return builtin.selection?.(new Call(nameText(syntax.name), syntax.args, this));
      }
      case "binary": {
        const { operator } = syntax;
        if (operator !== "intersect" && operator !== "except") return undefined;
        return combine(operator, this.elements(syntax.left, operator), this.elements(syntax.right, operator), this);
      }
      default:
        return undefined;
    }
  }

  private elements(syntax: Syntax, user: string): Selection {
    const selection = this.selection(syntax);
    if (!selection) throw new SchemaFault(`${user} applies to elements, not to values`);
    return selection;
  }

  /**
   * A literal such as 0.1 is a decimal in XPath and a double in Daffodil. It is a double here only where the whole
   * expression gives a float or a double: those results then match Daffodil's to the bit, and all others are exact.
   */
  private number(text: string): TypedNode {
    if (/e/i.test(text)) return constant(Number(text), "double");
    if (!text.includes(".")) return integerLiteral(BigInt(text));
    const decimal = cast(constant(text, "string"), "decimal");
    if (!isFloatType(this.target)) return decimal;
    const double = constant(Number(text), "double");
    return constantOf(cast(double, "decimal")) === constantOf(decimal) ? double : decimal;
  }

  private variable(name: Name): TypedNode {
    const variable = resolveName(name, this, [defaultNamespace(this), ""], (namespace) =>
      this.context.variables.find((it) => it.name === name.local && it.namespace === namespace),
    );
    if (variable) return node({ kind: "variable", variable }, variable.type);
    throw new SchemaFault(`the variable $${nameText(name)} is not defined`);
  }
}

/** The typed tree, not yet converted to its target. Throws a SchemaFault. */
export function check(text: SchemaText, target: TargetType, context: StaticContext): TypedNode {
  return new Checker(text, target, context).value(parseExpression(text.value));
}
