// §18.4: expressions as grammar/expression.peggy gives them.
import { parse, SyntaxError } from "#grammar/expression";
import { SchemaFault } from "../diagnostics/faults.js";

export interface Name {
  readonly prefix: string | undefined;
  readonly local: string;
}

export interface Step {
  readonly axis: "child" | "self" | "parent";
  /** Undefined for `.` and `..`. */
  readonly name: Name | undefined;
  readonly index: Syntax | undefined;
}

export interface PathSyntax {
  readonly kind: "path";
  readonly absolute: boolean;
  readonly steps: readonly Step[];
}

export type ArithmeticOperator = "+" | "-" | "*" | "div" | "idiv" | "mod";
export type ComparisonOperator = "eq" | "ne" | "lt" | "le" | "gt" | "ge";
export type SetOperator = "intersect" | "except";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | SetOperator | "and" | "or";

export type Syntax =
  | PathSyntax
  | { readonly kind: "number"; readonly text: string }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "variable"; readonly name: Name }
  | { readonly kind: "call"; readonly name: Name; readonly args: readonly Syntax[] }
  | { readonly kind: "filter"; readonly operand: Syntax; readonly index: Syntax }
  | { readonly kind: "unary"; readonly negative: boolean; readonly operand: Syntax }
  | { readonly kind: "binary"; readonly operator: BinaryOperator; readonly left: Syntax; readonly right: Syntax }
  | { readonly kind: "if"; readonly test: Syntax; readonly then: Syntax; readonly otherwise: Syntax };

export function nameText({ prefix, local }: Name): string {
  return prefix === undefined ? local : `${prefix}:${local}`;
}

export function parseExpression(text: string): Syntax {
  if (!text.trimEnd().endsWith("}")) throw new SchemaFault("the closing } is missing (a literal { is written {{)");
  try {
    return parse(text) as Syntax;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const detail = error.message.replace(/^Expected/, "expected").replace(/\.$/, "");
    throw new SchemaFault(`${detail}, at character ${error.location.start.offset + 1}`);
  }
}
