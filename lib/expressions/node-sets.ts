// §18.4: intersect and except. A set of elements is a path and a list of the indexes of its last step.
import { SchemaFault } from "../diagnostics/faults.js";
import type { PathElement, PathStep, StaticType, TypedNode } from "./model.js";
import { conditional, constant, infix, lazyCall, node, small } from "./nodes.js";
import { logic } from "./operators.js";
import { countOf, isArrayStep, withLastIndex } from "./paths.js";
import { sizeRange } from "./ranges.js";
import type { Scope, Selection } from "./scope.js";
import type { SetOperator } from "./syntax.js";

type NodeSet = Selection & { readonly members: TypedNode };

const occurrences: StaticType = { type: "occurrences" };

export const occursIndex = node({ kind: "occursIndex" }, small("long", { ...sizeRange, min: 1n }));

/** The step that leads to an element enclosing the context. Only the innermost array's index can be known. */
function stepTo(ancestor: PathElement, scope: Scope): PathStep {
  if (!ancestor.isArray) return { elements: [ancestor], index: undefined };
  if (ancestor !== scope.context.ancestors.findLast((element) => element.isArray)) {
    throw new SchemaFault(`both operands must reach the outer array ${ancestor.name} in the same way`);
  }
  return { elements: [ancestor], index: scope.expression(occursIndex, "count") };
}

/** The same selection, by a path that first climbs `up` elements. */
function climbing<Kind extends Selection>(selection: Kind, up: number, scope: Scope): Kind {
  const { ancestors } = scope.context;
  if (up >= ancestors.length) throw new SchemaFault("the root element cannot be a member of a sequence of elements");
  const passed = ancestors.slice(ancestors.length - up, ancestors.length - selection.up);
  return { ...selection, up, steps: [...passed.map((ancestor) => stepTo(ancestor, scope)), ...selection.steps] };
}

export function asNodeSet(selection: Selection, scope: Scope): NodeSet {
  if (selection.members) return selection as NodeSet;
  const path = selection.steps.length > 0 ? selection : climbing(selection, selection.up + 1, scope);
  const index = path.steps[path.steps.length - 1].index;
  const whole = withLastIndex(path, undefined);
  const all = lazyCall("allMembers", [countOf({ ...whole, effect: undefined })], occurrences);
  return { ...whole, members: index ? lazyCall("memberAt", [all, index.tree], occurrences) : all };
}

/** Whether two paths from one start lead to the same declaration within the same parent. */
function sameParent(a: readonly PathStep[], b: readonly PathStep[]): TypedNode {
  const same = a.length === b.length && a.every((step, i) => step.elements.some((e) => b[i].elements.includes(e)));
  let test = constant(same, "boolean");
  for (const [i, step] of a.entries()) {
    const other = b[i]?.index;
    if (isArrayStep(step) && step.index && other) {
      test = logic("and", test, infix(step.index.tree, "===", other.tree, "boolean"));
    }
  }
  return test;
}

export function combine(operator: SetOperator, left: Selection, right: Selection, scope: Scope): Selection {
  const [a, b] = [asNodeSet(left, scope), asNodeSet(right, scope)];
  const up = Math.max(a.up, b.up);
  const comparable = sameParent(climbing(a, up, scope).steps, climbing(b, up, scope).steps);
  const others = conditional(comparable, b.members, lazyCall("allMembers", [0], occurrences), occurrences);
  return { ...a, members: lazyCall(operator, [a.members, others], occurrences) };
}
