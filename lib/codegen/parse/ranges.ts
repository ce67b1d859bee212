// `format.split` and the option `range`: what they add to the loop of one array. Without them, nothing here adds code.
import { mostBitsOf, mostBitsOfOccurrence } from "../../regions/bounds.js";
import type { ElementRegion, TermRegion } from "../../regions/grammar.js";
import { isElement, occurrenceMayBeZeroLength, isSpeculated } from "../../regions/shape.js";
import type * as contract from "../../runtime/contract/index.js";
import { js, nothing, when, YIELD, type Code, type Hole } from "../code.js";
import { objectOf } from "../references.js";
import type { ParseContext } from "./context.js";
import { fixedSize } from "./recovery/fixed-size.js";
import { lengthGrammarOf } from "./recovery/length-grammar.js";
import { routeTo, type Route } from "./recovery/route.js";
import { keepCount } from "./retained.js";
import type { Separation } from "./separators.js";
import { p } from "./state.js";

/** What is allowed for a delimiter that follows the array. */
const DELIMITER_BITS = 16 * 8;

/** @param c the context of the element's parent */
function isSplit({ unit, view }: ParseContext, { offset }: ElementRegion): boolean {
  return view.id !== undefined && view.id + offset === unit.plan.split?.id;
}

/** The most bits that one step of the route has after the next step. */
function bitsAfter(route: Route, step: number): number {
  const term = route[step];
  if (term.kind === "simple" || term.kind === "calculated") return 0;
  const own = term.framing.trailingSkip + (term.framing.terminator ? DELIMITER_BITS : 0);
  if (term.kind === "complex") return term.length.kind === "implicit" ? own : Infinity;
  if (term.kind === "choice") return term.length === undefined ? own : Infinity;
  const later = term.terms.slice(term.terms.indexOf(route[step + 1]) + 1);
  const holdsArray = step === route.length - 2;
  const separators = term.separator ? later.length + Number(!holdsArray) : 0;
  return later.reduce((bits, each) => bits + mostBitsOf(each), own + separators * DELIMITER_BITS);
}

/** Lengths alone cannot tell an occurrence from what follows the array, unless the count ends it. */
function doubtfulBits(route: Route, element: ElementRegion): number {
  if (!isSpeculated(element) && element.occurs.kind !== "stopValue") return 0;
  return route.slice(0, -1).reduce((bits, _, step) => bits + bitsAfter(route, step), 0);
}

function surelyHasLength(element: ElementRegion): boolean {
  if (!occurrenceMayBeZeroLength(element)) return true;
  if (element.kind !== "complex" || element.nil) return false;
  const { group } = element.content;
  const isScalar = (term: TermRegion): boolean =>
    isElement(term) && term.kind !== "calculated" && term.occurs.kind === "scalar";
  const fields = group.terms.filter(isScalar);
  return group.kind === "sequence" && group.separator?.delimiters.product?.mayBeEmpty === false && fields.length > 1;
}

/** Whether it matters to a later range which occurrences were rejected, and not only how long they were. */
function mindsRejects({ unit }: ParseContext, route: Route, element: ElementRegion): boolean {
  const { recover, split, validate } = unit.plan;
  if (!recover) return false;
  const [parent, group] = [route.slice(0, -1).findLast(isElement), route.at(-2)];
  const isCounted = parent && unit.grammar.retention.parse.slot(parent.declaration, element.declaration);
  const isInfix = group?.kind === "sequence" && group.separator?.position === "infix";
  return validate || isInfix || isCounted !== undefined || recover.some((id) => id !== split!.id);
}

/** The grammar that finds the same boundaries from lengths alone, while they are being found and if there is one. */
export function steppingGrammar(c: ParseContext, element: ElementRegion): ElementRegion | undefined {
  const { plan, grammar } = c.unit;
  if (!isSplit(c, element) || !plan.split!.finds) return undefined;
  const route = routeTo(grammar.root, plan.split!.id);
  const isSure = surelyHasLength(element) && doubtfulBits(route, element) < Infinity;
  return isSure && !mindsRejects(c, route, element) ? lengthGrammarOf(element) : undefined;
}

/** No value is converted in it that a length does not need. */
export function steppingContext(c: ParseContext): ParseContext {
  return { ...c, view: { ...c.view, id: undefined }, speculative: false, mayEnd: false };
}

function factsOf(c: ParseContext, element: ElementRegion, { most, separation }: Loop): Code {
  const { plan, grammar } = c.unit;
  const steps = steppingGrammar(c, element) !== undefined;
  // `recover` finds the end of a bad record by its delimiter, if it has one.
  const keepsSize = !plan.recover || mostBitsOfOccurrence(element) < Infinity;
  const isFixed = steps && keepsSize && !separation && element.occurs.kind !== "stopValue";
  const isOpenEnded = most === Infinity && !grammar.retention.parse.usesOccursIndex;
  // Records of one size are cheap to find, and a parser that starts amid them may never fall into step.
  const suitsGuessing = isOpenEnded && fixedSize(element) === undefined;
  return objectOf<contract.ArrayFacts>({
    most,
    guessableAfter: suitsGuessing ? element.declaration.minOccurs : Infinity,
    fixedBits: isFixed ? fixedSize(element) : undefined,
    doubtfulBits: steps ? doubtfulBits(routeTo(grammar.root, plan.split!.id), element) : 0,
  });
}

/** The variables of a loop over occurrences. */
export interface Loop {
  readonly ordinal: Code;
  readonly count: Code;
  readonly most: Hole;
  readonly separation: Separation | undefined;
}

export interface RangeCode {
  /** Before the loop. */
  readonly enter: Code;
  /** The first value of its ordinal. */
  readonly first: Hole;
  /** Before each occurrence. */
  readonly reach: Code;
}

/** @param c the context of the element's parent */
export function rangeCode(c: ParseContext, element: ElementRegion, loop: Loop): RangeCode {
  if (!isSplit(c, element)) return { enter: nothing, first: 1, reach: nothing };
  const { ordinal, count, separation } = loop;
  const { boundaries } = p;
  const { plan } = c.unit;
  const rejects = element.row.isArray && plan.recover?.includes(plan.split!.id);
  const enter = js`if (${boundaries.enter(factsOf(c, element, loop))}) {
${count} = ${boundaries.progress.count};
${when(rejects, () => js`rejected = ${boundaries.progress.rejected};`)}
${keepCount(c, element, count)}
${separation?.occurred() ?? nothing}
}`;
  const stops = boundaries.reach(ordinal, count, rejects ? js`rejected` : 0);
  const reach = js`if (${c.r.position} >= ${boundaries.next} && ${stops}) for (;;) ${YIELD};`;
  return { enter, first: boundaries.progress.ordinal, reach };
}
