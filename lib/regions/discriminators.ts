// §9.3.3.1, §9.5.2: how far discriminators reach, and which of them can be decided before their term is parsed.
import type { Expression } from "../expressions/model.js";
import type { Variable } from "../schema/components.js";
import { isObservable } from "./effects.js";
import type { AssertionRegion, TermRegion } from "./grammar.js";
import { declarationOf } from "./retention.js";
import { discriminates, elementsOf, isElement, isFloating, perContent } from "./shape.js";

const isDiscriminator = ({ kind }: AssertionRegion): boolean => kind === "discriminator";

const contentReach = perContent((content) => reach(content.group));

/** The most points of uncertainty around a term that the discriminators in it can resolve. */
function reach(term: TermRegion): number {
  const each = Number(term.statements.assertions.some(isDiscriminator)) + innerReach(term);
  if (!isElement(term)) return each;
  const { occurs, declaration, row } = term;
  const speculates = occurs.kind === "parsed" || (occurs.kind === "implicit" && declaration.minOccurs === 0);
  const beyond = speculates ? Math.max(each - 1, 0) : each;
  return beyond > 0 && (row.isArray || row.mayRepeat) ? Infinity : beyond;
}

function innerReach(term: TermRegion): number {
  if (isElement(term)) return term.kind === "complex" ? contentReach(term.content) : 0;
  // An initiator may resolve the nearest point of uncertainty first, and any order of members is hard to count.
  const isPlain = !term.initiatedContent && (term.kind === "choice" || (term.ordered && !term.terms.some(isFloating)));
  if (!isPlain) return discriminates(term) ? Infinity : 0;
  const reaches = term.terms.map(reach);
  if (term.kind === "sequence") return reaches.reduce((sum, each) => sum + each, 0);
  return Math.max(0, Math.max(...reaches) - (term.dispatch ? 0 : 1));
}

/** A group's discriminator, if the group can neither change its result nor resolve the same point of uncertainty. */
export function foregoneDiscriminator(term: TermRegion, mutable: ReadonlySet<Variable>): AssertionRegion | undefined {
  const discriminator = term.statements.assertions.find(isDiscriminator);
  if (isElement(term) || term.terms.length === 0 || discriminator?.test.kind !== "expression") return undefined;
  const own = new Set(elementsOf(term).map(({ declaration }) => declaration));
  const isForegone = (expression: Expression): boolean =>
    !expression.usesData &&
    !isObservable(expression) &&
    !expression.variables.some((variable) => mutable.has(variable)) &&
    expression.paths.every(
      ({ steps }) =>
        steps.length > 0 && !steps.some(({ elements }) => elements.some((each) => own.has(declarationOf(each)))),
    );
  const { test, message } = discriminator;
  const isEarly = isForegone(test.expression) && (!message || isForegone(message));
  return isEarly && innerReach(term) === 0 ? discriminator : undefined;
}
