// §18.4: resolves paths against the schema, and turns them into questions for the host.
import { SchemaFault } from "../diagnostics/faults.js";
import { castToCount } from "./casts.js";
import type { Expression, PathElement, PathStep, PathUse, TypedNode } from "./model.js";
import { conditional, constant, infix, lazyCall, node, small, type Operand, type Result } from "./nodes.js";
import { asInteger, logic } from "./operators.js";
import { safeRange, sizeRange } from "./ranges.js";
import { defaultNamespace, namespacesOf, resolveName, type Scope, type Selection } from "./scope.js";
import { nameText, type Name, type PathSyntax, type Step, type Syntax } from "./syntax.js";

export const contextItem: Selection = { up: 0, steps: [] };
export const sizeType = small("long", sizeRange);

export function targetsOf({ up, steps }: Selection, { context }: Scope): readonly PathElement[] {
  const ancestor = context.ancestors.at(-1 - up);
  if (!ancestor) throw new SchemaFault("a path cannot be used here, where there is no element");
  return steps.at(-1)?.elements ?? [ancestor];
}

export const isArrayStep = ({ elements }: PathStep): boolean => elements.some((element) => element.isArray);

export function withLastIndex(selection: Selection, index: Expression | undefined): Selection {
  const { steps } = selection;
  return { ...selection, steps: steps.map((step, i) => (i === steps.length - 1 ? { ...step, index } : step)) };
}

/** §18.4, note 5, and Daffodil's tunable unqualifiedPathStepPolicy. */
function matching(name: Name, elements: readonly PathElement[], scope: Scope): readonly PathElement[] {
  const unprefixed = {
    // IBM DFDL takes the default namespace, and has no tunable to say so.
    noNamespace: scope.text.dialect === "ibm" ? ["", defaultNamespace(scope)] : [""],
    defaultNamespace: [defaultNamespace(scope)],
    preferDefaultNamespace: [defaultNamespace(scope), ""],
  }[scope.context.tunables.unqualifiedPathStepPolicy];
  const named = elements.filter((element) => element.name === name.local);
  const first = resolveName(name, scope, unprefixed, (namespace) => named.find((it) => it.namespace === namespace));
  if (first) return [...new Set(named.filter(({ namespace }) => namespace === first.namespace))];
  const known = named.length > 0 ? named.map((e) => `{${e.namespace}}${e.name}`) : elements.map((e) => e.name);
  const hint = known.length === 0 ? "" : `; there is ${[...new Set(known)].slice(0, 12).join(", ")}`;
  const wanted = named.length > 0 ? ` ({${namespacesOf(name, scope, unprefixed)[0]}}${name.local})` : "";
  throw new SchemaFault(`no element matches the step ${nameText(name)}${wanted}${hint}`);
}

function refuseWholeArray(selection: Selection): void {
  const last = selection.steps.at(-1);
  if (last && !last.index && isArrayStep(last)) {
    throw new SchemaFault(`${last.elements[0].name} is an array, and needs an index in [ ] here`);
  }
}

const takesIndex = ({ isArray, isOptional, refusesIndex }: PathElement): boolean =>
  isArray || (isOptional && !refusesIndex);

/** §18.4, note 3. As in Daffodil, the context within a predicate is that of the whole expression. */
export function indexed(selection: Selection, predicate: Syntax, scope: Scope): Selection {
  const last = selection.steps.at(-1);
  if (!last || last.index || !last.elements.some(takesIndex)) {
    throw new SchemaFault(`${targetsOf(selection, scope)[0].name} is not an array here, and cannot be indexed`);
  }
  const value = scope.value(predicate);
  const index = castToCount(asInteger(value, "an index", scope), safeRange);
  const { members } = selection;
  if (members) return { ...selection, members: lazyCall("memberAt", [members, index], members) };
  if (isArrayStep(last)) return withLastIndex(selection, scope.expression(index, "count"));
  const isFirst = infix(index, "===", 1, "boolean");
  return { ...selection, condition: selection.condition ? logic("and", selection.condition, isFirst) : isFirst };
}

function advance(from: Selection, { axis, name, index }: Step, scope: Scope): Selection {
  refuseWholeArray(from);
  if (axis === "child") {
    const parents = targetsOf(from, scope);
    // A copy for each step would take quadratic time in a parent with thousands of children.
    const children = parents.length === 1 ? parents[0].children : parents.flatMap((element) => element.children);
    const step = { elements: matching(name as Name, children, scope), index: undefined };
    const child = { ...from, steps: [...from.steps, step] };
    return index ? indexed(child, index, scope) : child;
  }
  if (index) throw new SchemaFault(`only an array can be indexed, not the ${axis} of a step`);
  let to = from;
  if (axis === "parent") {
    to = from.steps.length > 0 ? { ...from, steps: from.steps.slice(0, -1) } : { ...from, up: from.up + 1 };
    if (to.up >= scope.context.ancestors.length) throw new SchemaFault("the path climbs past the root element");
  }
  if (name) matching(name, targetsOf(to, scope), scope);
  return to;
}

export function resolvePath({ absolute, steps }: PathSyntax, scope: Scope): Selection {
  const follow = (start: Selection, rest: readonly Step[]): Selection =>
    rest.reduce((from, step) => advance(from, step, scope), start);
  if (!absolute) return follow(contextItem, steps);
  const [first, ...rest] = steps;
  if (first?.axis !== "child") throw new SchemaFault("an absolute path must begin with the name of the root element");
  const root = { up: Math.max(scope.context.ancestors.length - 1, 0), steps: [] };
  return follow(root, [{ ...first, axis: "self" }, ...rest]);
}

function after(effect: TypedNode | undefined, result: TypedNode): TypedNode {
  return effect ? infix(effect, ",", result, result) : result;
}

/** The answer about no element at all. */
function absence(asks: PathUse["asks"], result: Result): Operand {
  if (asks === "exists" || asks === "checkConstraints") return false;
  return asks === "count" ? constant(0, result) : lazyCall("noMember", [], result);
}

function ask(selection: Selection, question: Pick<PathUse, "asks" | "units">, result: Result): TypedNode {
  const { up, steps, condition, effect } = selection;
  const answer = node({ kind: "path", use: { up, steps, ...question } }, result);
  return after(effect, condition ? conditional(condition, answer, absence(question.asks, result), result) : answer);
}

/** Asks about the one element that must be selected. */
export function askOne(
  selection: Selection,
  question: Pick<PathUse, "asks" | "units">,
  result: Result,
  scope: Scope,
): TypedNode {
  const { members, steps } = selection;
  if (!members) {
    refuseWholeArray(selection);
    return ask(selection, question, result);
  }
  const index = lazyCall("onlyMember", [members], sizeType);
  if (!isArrayStep(steps[steps.length - 1])) return after(index, ask(selection, question, result));
  return ask(withLastIndex(selection, scope.expression(index, "count")), question, result);
}

export function countOf(selection: Selection): TypedNode {
  const { members, effect } = selection;
  if (members) return after(effect, lazyCall("memberCount", [members], sizeType));
  return ask(selection, { asks: "count" }, sizeType);
}

export function existenceOf(selection: Selection): TypedNode {
  if (selection.members) return infix(countOf(selection), ">", 0, "boolean");
  return ask(selection, { asks: "exists" }, "boolean");
}

export function valueOf(selection: Selection, scope: Scope): TypedNode {
  const [{ name, type }, ...others] = targetsOf(selection, scope);
  if (others.some((other) => other.type !== type)) {
    throw new SchemaFault(`the path is ambiguous: it leads to elements named ${name} of different types`);
  }
  if (type === "complex") throw new SchemaFault(`${name} is a complex element, and has no value`);
  return askOne(selection, { asks: "value" }, type, scope);
}
