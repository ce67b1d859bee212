// What the parts of the type checker share while they work on one expression.
import { quote } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import type { SchemaText } from "../schema/components.js";
import { findByUsersPrefix } from "../schema/prefixes.js";
import { warningReporter } from "../schema/warnings.js";
import type { Expression, PathStep, StaticContext, TargetType, TypedNode } from "./model.js";
import { nameText, type Name, type Syntax } from "./syntax.js";

export interface Scope {
  readonly text: SchemaText;
  readonly context: StaticContext;
  /** A subexpression as one atomic value. */
  value(syntax: Syntax): TypedNode;
  /** A subexpression as elements; undefined if it is of a kind that gives a value. */
  selection(syntax: Syntax): Selection | undefined;
  /** Wraps a part that the host evaluates for itself: a predicate, or the units of a length. */
  expression(tree: TypedNode, target: TargetType): Expression;
  /** The value of a property of the component that carries the expression, if it is defined. */
  property(name: string): TypedNode | undefined;
}

/** The namespace of a prefixed name. For one without a prefix, the namespaces to try, in order. */
export function namespacesOf(name: Name, { text }: Scope, unprefixed: readonly string[]): readonly string[] {
  if (name.prefix === undefined) return unprefixed;
  const namespace = text.namespaces.get(name.prefix);
  return namespace === undefined ? [] : [namespace];
}

/** What `find` gives for the first namespace that suits the name. Throws if its prefix is bound nowhere. */
export function resolveName<Found>(
  name: Name,
  scope: Scope,
  unprefixed: readonly string[],
  find: (namespace: string) => Found | undefined,
): Found | undefined {
  const namespaces = namespacesOf(name, scope, unprefixed);
  const found =
    namespaces.map(find).find((each) => each !== undefined) ??
    findByUsersPrefix(name, scope.text, find, (message) => warn("prefixOfUsingSchema", message, scope));
  if (found !== undefined || namespaces.length > 0) return found;
  throw new SchemaFault(`the prefix of ${nameText(name)} is not bound to a namespace`);
}

/** The tunables may suppress a kind of warning, or make it an error. */
export function warn(kind: string, message: string, { text, context }: Pick<Scope, "text" | "context">): void {
  const report = warningReporter(context.tunables, (warning) => context.warn(warning));
  report(kind, `${message}, in the expression ${quote(text.value.trim())}`, text.location);
}

export function defaultNamespace({ text }: Scope): string {
  return text.namespaces.get("") ?? "";
}

/** The elements that a path, or an operation on paths, selects. Only the last step may be an array with no index. */
export interface Selection {
  readonly up: number;
  readonly steps: readonly PathStep[];
  /** Which occurrences of the last step, which then has no index, are selected. */
  readonly members?: TypedNode;
  /** Nothing is selected unless this holds: the indexes of optional elements on the way are 1. */
  readonly condition?: TypedNode;
  /** To be evaluated first, for its effect. */
  readonly effect?: TypedNode;
}
