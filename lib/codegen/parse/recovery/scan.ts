// Gets past a record of text by looking for the delimiter that ends it.
import type { ComplexContent, ElementRegion, SimpleElementRegion, TermRegion } from "../../../regions/grammar.js";
import type { FactoryCall } from "../../../regions/factory-calls.js";
import { isElement } from "../../../regions/shape.js";
import { join, js, when, YIELD, type Code } from "../../code.js";
import { make } from "../evaluate.js";
import { awaited, type ParseContext } from "../context.js";
import { inScope } from "../framing.js";
import type { Separation } from "../separators.js";
import { enter } from "../simple.js";
import { p } from "../state.js";
import { isMarked } from "./route.js";
import { expressionsIn } from "./length-grammar.js";

type Delimiters = FactoryCall<"delimiters">;

/** Shared contents come once. */
function* termsIn(term: TermRegion, seen = new Set<ComplexContent>()): Generator<TermRegion> {
  yield term;
  if (!isElement(term)) for (const child of term.terms) yield* termsIn(child, seen);
  else if (term.kind === "complex" && !seen.has(term.content))
    yield* termsIn(term.content.group, seen.add(term.content));
}

/** Whether it can be evaluated outside the term that has it. */
const isPortable = (factoryCall: FactoryCall | undefined): boolean =>
  expressionsIn(factoryCall).every(({ paths }) => paths.length === 0);

const sourceOf = ({ settings: { literals } }: Delimiters): unknown => expressionsIn(literals)[0]?.source ?? literals;

/** The delimiter that every occurrence ends with, and the term that has it. */
function ending(term: TermRegion): { owner: TermRegion; delimiters: Delimiters } | undefined {
  if (term.kind === "calculated" || term.framing.trailingSkip > 0) return undefined;
  if (term.framing.terminator) return { owner: term, delimiters: term.framing.terminator };
  if (term.kind === "complex") return term.length.kind === "implicit" ? ending(term.content.group) : undefined;
  if (term.kind === "choice") {
    const [first, ...others] = term.terms.map(ending);
    return first && others.every((other) => other && sourceOf(other.delimiters) === sourceOf(first.delimiters))
      ? first
      : undefined;
  }
  if (term.kind === "simple") return undefined;
  if (term.separator?.position === "postfix") return { owner: term, delimiters: term.separator.delimiters };
  const last = term.terms.findLast(({ kind }) => kind !== "calculated");
  return last && (!isElement(last) || last.occurs.kind === "scalar") ? ending(last) : undefined;
}

function delimitersOf(term: TermRegion): Delimiters[] {
  if (term.kind === "calculated") return [];
  return [term.framing.terminator ?? [], (term.kind === "sequence" && term.separator?.delimiters) || []].flat();
}

const timesOf = (term: TermRegion): number => (isElement(term) && term.row.isArray ? 2 : 1);

/** How many times, at most, a delimiter comes in one occurrence; any number above 1 means several. */
function uses(term: TermRegion, source: unknown, known = new Map<ComplexContent, number>()): number {
  if (term.kind === "calculated") return 0;
  const within = (child: TermRegion): number => uses(child, source, known) * timesOf(child);
  const own = term.framing.terminator && sourceOf(term.framing.terminator) === source ? 1 : 0;
  if (term.kind === "simple") return own;
  if (term.kind === "choice") return own + Math.max(0, ...term.terms.map(within));
  if (term.kind === "complex") {
    if (!known.has(term.content)) known.set(term.content, within(term.content.group));
    return own + known.get(term.content)!;
  }
  const separates = term.separator && sourceOf(term.separator.delimiters) === source;
  const each = (child: TermRegion): number => within(child) + (separates ? timesOf(child) : 0);
  return term.terms.reduce((sum, child) => sum + each(child), own);
}

/** Whether any bytes at all can stand in it, and so be taken for a delimiter. */
function isBinary(term: TermRegion): boolean {
  if (term.kind !== "simple" && term.kind !== "complex") return term.kind === "sequence" && term.layer !== undefined;
  const { length } = term.kind === "simple" ? term.content : term;
  if (length.kind === "prefixed" && length.prefix.representation.kind !== "text") return true;
  return term.kind === "simple" && term.content.representation.kind !== "text" && length.kind !== "delimited";
}

const escapesOf = ({ content: { length } }: SimpleElementRegion): FactoryCall | undefined =>
  length.kind === "delimited" ? length.escapeScheme : undefined;

/**
 * The ways to scan, best first. Each stops before the record's separator, or else after its terminator.
 * @param c the context of the record's occurrences
 */
export function scans(c: ParseContext, record: ElementRegion, separation: Separation | undefined): Code[] {
  const own = ending(record);
  const end = separation?.separator.delimiters ?? own?.delimiters;
  const terms = [...termsIn(record)];
  if (!end || terms.some(isBinary) || !(separation || own!.owner === record || isPortable(end))) return [];
  // Where the delimiter also comes within a record, the rest of a bad one must not pass for a good one.
  if (uses(record, sourceOf(end)) > (separation ? 0 : 1) && !isMarked(record)) return [];
  const inside = enter(c, record);
  const ends = inScope(inside, separation ? undefined : end);
  const taken = awaited(c, "found", ends.context.scope.take(c.r));
  const scan = (setUp: Code[], inner: Code, text?: Code, escapes?: Code): Code => js`${[ends.code, ...setUp]}
if (!(${YIELD}* ${p.recovery.scan(c.r, ends.context.scope, inner, text, escapes)})) return false;
${when(!separation, () => taken.code)}`;

  const plain = scan([], js`[]`);
  const escaped = terms.filter((term) => term.kind === "simple").filter(escapesOf);
  if (escaped.length === 0) return [plain];
  const { representation } = escaped[0].content;
  const factoryCalls = [representation.kind === "text" ? representation.text : undefined, escapesOf(escaped[0])];
  if (!factoryCalls.every(isPortable)) return [];
  const starts = [...terms.flatMap(delimitersOf), ...escaped.flatMap(({ framing }) => framing.initiator ?? [])];
  const inner = [...new Map(starts.filter(isPortable).map((each) => [sourceOf(each), each])).values()];
  const [text, escapes, ...delimiters] = [...factoryCalls, ...inner].map((factoryCall) => make(inside, factoryCall));
  const setUp = [text, escapes, ...delimiters].map(({ code }) => code);
  return [scan(setUp, js`[${join(delimiters.map(({ value }) => value))}]`, text.value, escapes.value), plain];
}
