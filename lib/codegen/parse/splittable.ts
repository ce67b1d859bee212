// Whether the occurrences of an array can be parsed apart from one another.
import type { Expression } from "../../expressions/model.js";
import type { ComplexContent, Grammar, TermRegion, VariableAssignment } from "../../regions/grammar.js";
import { isElement, isFloating } from "../../regions/shape.js";
import { cannotSplit } from "../../runtime/parse/ranges/finder.js";
import { routeTo, type Route } from "./recovery/route.js";

const named = ({ source, location }: Expression): string =>
  `${source.trim().replace(/\s+/g, " ")} at ${location.file}:${location.line}`;

/** The assignments in a term to variables that outlive it. */
function outerAssignments(
  term: TermRegion,
  known = new Map<ComplexContent, VariableAssignment[]>(),
): VariableAssignment[] {
  let within: VariableAssignment[] = [];
  if (!isElement(term)) within = term.terms.flatMap((child) => outerAssignments(child, known));
  else if (term.kind === "complex") {
    within = known.get(term.content) ?? outerAssignments(term.content.group, known);
    known.set(term.content, within);
  }
  const { setVariables, newVariableInstances } = term.statements;
  const isOuter = ({ variable }: VariableAssignment): boolean =>
    variable.direction !== "unparseOnly" && !newVariableInstances.some((instance) => instance.variable === variable);
  return [...new Set([...setVariables, ...within])].filter(isOuter);
}

function dependence({ retention }: Grammar, route: Route): string | undefined {
  const [parent, array] = route.filter(isElement).slice(-2);
  const reader = retention.parse.slot(parent.declaration, array.declaration)?.firstReader;
  if (reader) return `the expression ${named(reader)} reads the occurrences of ${array.row.name}`;
  const [assignment] = outerAssignments(array);
  if (!assignment) return undefined;
  return `${array.row.name} sets the variable ${assignment.variable.name}, for later records too, to ${named(assignment.value!)}`;
}

function obstacle({ retention }: Grammar, term: TermRegion): string | undefined {
  if (isElement(term)) {
    const isCounted = retention.parse.measured.get(term.declaration)?.characters;
    return isCounted ? `an expression counts the characters of ${term.row.name}` : undefined;
  }
  if (term.kind === "choice") return undefined;
  if (term.layer) return "the records lie in a layer, whose bytes are not those of the input";
  const isOrdered = term.ordered && !term.terms.some(isFloating);
  return isOrdered ? undefined : "the records lie in a sequence whose elements come in any order";
}

/** Throws if they cannot. Root elements always can, since each starts afresh. */
export function checkSplittable(grammar: Grammar, id: number): void {
  if (id === 0) return;
  const route = routeTo(grammar.root, id);
  const obstacles = route.slice(0, -1).map((term) => obstacle(grammar, term));
  const reason = obstacles.find(Boolean) ?? dependence(grammar, route);
  if (reason) throw cannotSplit(reason);
}
