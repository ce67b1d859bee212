// What the expression compiler needs from its caller, and what it gives back.
import type { SourceLocation, Warning } from "../diagnostics/errors.js";
import type * as fn from "../runtime/functions/index.js";
import type { QName, SchemaText, Variable } from "../schema/components.js";
import type { Tunables } from "../schema/tunables.js";
import type { PrimitiveType, Value } from "../values/types.js";

/** An element as a path sees it. */
export interface PathElement extends QName {
  readonly type: PrimitiveType | "complex";
  readonly isArray: boolean;
  readonly isOptional: boolean;
  /** As in Daffodil, an optional element takes an index, unless this is set: for occursCountKind "implicit". */
  readonly refusesIndex?: boolean;
  readonly nillable: boolean;
  /** In schema order, through all model groups, hidden ones too. */
  readonly children: readonly PathElement[];
}

/** A function that the user supplies. */
export interface PlugInSignature extends QName {
  readonly parameters: readonly PrimitiveType[];
  readonly result: PrimitiveType;
}

export interface StaticContext {
  /** From the root to the context element. For an expression on a model group, that is the enclosing element. */
  readonly ancestors: readonly PathElement[];
  readonly variables: readonly Variable[];
  readonly tunables: Tunables;
  readonly functions?: readonly PlugInSignature[];
  /** A property of the component that carries the expression. */
  property?(name: string): SchemaText | undefined;
  warn(warning: Warning): void;
}

export interface PathStep {
  /** The children of that name: several where branches of a choice, or members of a sequence, share it. */
  readonly elements: readonly PathElement[];
  /** The predicate, counting from 1, in the context of the whole expression: a `number`, which may be 0 or less. */
  readonly index: Expression | undefined;
}

/**
 * One question about the infoset, in normal form: climb `up` elements from the context, then descend by `steps`.
 * An absolute path climbs to the root. `.` has neither.
 */
export interface PathUse {
  readonly up: number;
  readonly steps: readonly PathStep[];
  /**
   * "value" gives a `Value` of the element's type, and is an error if the element is absent or nilled. "count" and
   * the lengths give a `number`; the others a `boolean`. "count" and "exists" accept absence at any step.
   */
  readonly asks: "value" | "exists" | "count" | "nilled" | "checkConstraints" | "valueLength" | "contentLength";
  /** For the lengths. Evaluates to "bits", "bytes" or "characters". */
  readonly units?: Expression;
}

/** What the result must be. A "count" is a safe, non-negative integer `number`: a length or an index. */
export type TargetType = PrimitiveType | "count";

/** A typed expression, its result already converted to its target. */
export interface Expression {
  readonly source: string;
  readonly location: SourceLocation;
  readonly target: TargetType;
  readonly tree: TypedNode;
  /** The result, if it is known without data. */
  readonly constant: Value | undefined;
  /** Everything that it reads, within predicates too. */
  readonly paths: readonly PathUse[];
  readonly variables: readonly Variable[];
  readonly usesOccursIndex: boolean;
  /** Whether it calls dfdlx:lookAhead or dfdlx:currentPosition. */
  readonly usesData: boolean;
}

// In the tree of a typed expression every conversion is explicit. Every operation is either one of JavaScript's or a
// helper of lib/runtime/functions, so that constant folding and generated code cannot disagree.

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
