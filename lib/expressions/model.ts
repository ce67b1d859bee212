// What the expression compiler needs from its caller, and what it gives back.
import type { SourceLocation, Warning } from "../diagnostics/errors.js";
import type { QName, SchemaText, Variable } from "../schema/components.js";
import type { Tunables } from "../schema/tunables.js";
import type { PrimitiveType, Value } from "../values/types.js";
import type { TypedNode } from "./typed-tree.js";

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
