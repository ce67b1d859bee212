// An expression after typing. Every conversion is explicit, and every operation is either one of JavaScript's or a
// helper of lib/runtime/functions, so that constant folding and generated code cannot disagree.
import type * as fn from "../runtime/functions/index.js";
import type { Variable } from "../schema/components.js";
import type { PrimitiveType, Value } from "../values/types.js";
import type { PathUse, PlugInSignature } from "./model.js";

/** The least and greatest value of an integer; undefined where there is no bound. */
export interface Range {
  readonly min: bigint | undefined;
  readonly max: bigint | undefined;
}

/** What is known of a result. It is held as a `Value` of its type, except that `big` decides for integers. */
export interface StaticType {
  /** "never" is the type of fn:error; "occurrences" is a list of array indexes, for intersect and except. */
  readonly type: PrimitiveType | "never" | "occurrences";
  /** For integers. Arithmetic is exact, so this may be wider than the type: a cast checks the range, not the type. */
  readonly range?: Range;
  /** For integers: whether the value is a `bigint`. If not, the range holds only safe integers. */
  readonly big?: boolean;
}

export type InfixOperator =
  "+" | "-" | "*" | "/" | "%" | "<" | "<=" | ">" | ">=" | "===" | "!==" | "&" | "|" | "^" | "<<" | ">>" | ">>>" | ",";

/** Written before one operand in parentheses. */
export type PrefixOperator =
  | "negate"
  | "!"
  | "~"
  | "Number"
  | "BigInt"
  | "String"
  | "Math.abs"
  | "Math.ceil"
  | "Math.floor"
  | "Math.fround"
  | "Math.trunc";

export type Helper = keyof typeof fn;

export type Form =
  | { readonly kind: "constant"; readonly value: Value; readonly isLiteral?: boolean }
  | { readonly kind: "path"; readonly use: PathUse }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "occursIndex" | "currentPosition" }
  | {
      readonly kind: "lookAhead";
      readonly args: readonly [bitOffset: TypedNode, bits: TypedNode, byteOrder: TypedNode];
      readonly lsbFirst: boolean;
    }
  | { readonly kind: "infix"; readonly operator: InfixOperator; readonly args: readonly [TypedNode, TypedNode] }
  | { readonly kind: "prefix"; readonly operator: PrefixOperator; readonly args: readonly [TypedNode] }
  | { readonly kind: "call"; readonly helper: Helper; readonly args: readonly TypedNode[] }
  | { readonly kind: "plugIn"; readonly signature: PlugInSignature; readonly args: readonly TypedNode[] }
  | { readonly kind: "if"; readonly args: readonly [test: TypedNode, then: TypedNode, otherwise: TypedNode] };

export type TypedNode = StaticType &
  Form & {
    /** Why a node that needs no data could not be folded. It fails in the same way if it is ever evaluated. */
    readonly fault?: string;
    /** The operands, if the node is the quotient of two integers: it can then be rounded without decimals. */
    readonly quotientOf?: readonly [TypedNode, TypedNode];
  };
