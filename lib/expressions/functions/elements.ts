// §18.5.2.5 to §18.5.2.7: the XPath functions that ask about elements, not values.
import type { PathElement, TypedNode } from "../model.js";
import { asNodeSet } from "../node-sets.js";
import { constant, infix, lazyCall, prefix } from "../nodes.js";
import { askOne, contextItem, countOf, existenceOf, targetsOf, valueOf } from "../paths.js";
import { warn, type Selection } from "../scope.js";
import { builtin, type Builtin, type Call, type FunctionTable } from "./builtin.js";

function exists(use: Call): TypedNode {
  const selection = use.scope.selection(use.args[0]);
  return selection ? existenceOf(selection) : infix(use.value(0), ",", true, "boolean");
}

/** An expression in a shared group serves every use of the group, and in another the element may be optional. */
function isOptionalElsewhere({ name, namespace }: PathElement, root: PathElement): boolean {
  const reached = new Set([root]);
  for (const element of reached) {
    if (element.isOptional && element.name === name && element.namespace === namespace) return true;
    for (const child of element.children) reached.add(child);
  }
  return false;
}

/** As in Daffodil, counting what can occur only once is an error, and a last step of `..` means its whole array. */
function count(use: Call): TypedNode {
  const { scope } = use;
  const selection = use.elements(0);
  if (selection.members) return countOf(selection);
  const { up, steps } = selection;
  if (up === 0 && steps.length === 0) use.refuse("needs a path to an array, not the current element");
  const elements = targetsOf(selection, scope);
  const varies = elements.some((element) => element.isArray || element.isOptional);
  if (!varies && !(steps.length > 0 && isOptionalElsewhere(elements[0], scope.context.ancestors[0]))) {
    use.refuse("needs a path to an array or an optional element");
  }
  if (steps.length > 0) return countOf(selection);
  const { name } = elements[0];
  warn("deprecatedLastUpStepToResolveToArray", `to count ${name}, the path should end with ../${name}`, scope);
  return countOf({ ...selection, up: up + 1, steps: [{ elements, index: undefined }] });
}

function exactlyOne(use: Call): Selection | undefined {
  const selection = use.scope.selection(use.args[0]);
  if (!selection || selection.steps.length === 0) return selection;
  const set = asNodeSet(selection, use.scope);
  return { ...set, members: lazyCall("exactlyOne", [set.members], set.members) };
}

function nameOf(part: "name" | "namespace"): Builtin {
  return builtin([0, 1], (use) => {
    const [target] = targetsOf(use.args.length > 0 ? use.elements(0) : contextItem, use.scope);
    return constant(target[part], "string");
  });
}

/** The context element or an ancestor that is not nillable is known not to be nilled before it is parsed. */
function nilled(use: Call): TypedNode {
  const selection = use.elements(0);
  const { steps, members, condition, effect } = selection;
  const isAncestorOrSelf = steps.length === 0 && !members && !condition && !effect;
  if (isAncestorOrSelf && !targetsOf(selection, use.scope)[0].nillable) return constant(false, "boolean");
  return askOne(selection, { asks: "nilled" }, "boolean", use.scope);
}

export const nodeFunctions: FunctionTable = {
  empty: builtin(1, (use) => prefix("!", exists(use), "boolean")),
  exists: builtin(1, exists),
  "exactly-one": {
    arity: [1, 1],
    selection: exactlyOne,
    value(use) {
      const selection = exactlyOne(use);
      return selection ? valueOf(selection, use.scope) : use.value(0);
    },
  },
  count: builtin(1, count),
  "local-name": nameOf("name"),
  "namespace-uri": nameOf("namespace"),
  nilled: builtin(1, nilled),
};
