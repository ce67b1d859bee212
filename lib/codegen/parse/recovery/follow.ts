// Tells the end of an array from a bad record, by parsing what the grammar has after the array.
import type { ComplexElementRegion, SequenceRegion, TermRegion } from "../../../regions/grammar.js";
import { isElement } from "../../../regions/shape.js";
import { js, nothing, when, type Code } from "../../code.js";
import { awaited, where, type ParseContext } from "../context.js";
import { alone, inScope, required, trailingSkip, withEmptyScope } from "../framing.js";
import { emitOccurrence } from "../occurrences.js";
import { checkpoint } from "../retained.js";
import { Separation } from "../separators.js";
import { inOrder } from "../sequence.js";
import { marks, p } from "../state.js";
import { isMarked, termsBefore, type Route } from "./route.js";
import { probeContext, withTerms } from "./length-grammar.js";

/** What a step of the route has before the record, and nothing of what comes after that. */
function head(route: Route, step: number): TermRegion[] {
  const term = route[step];
  if (step === route.length - 1 || term.kind === "simple" || term.kind === "calculated") return [];
  if (term.kind === "choice") return head(route, step + 1);
  const framing = { ...term.framing, terminator: undefined, trailingSkip: 0 };
  const statements = {
    ...term.statements,
    assertions: term.statements.assertions.filter(({ test }) => test.kind === "pattern"),
  };
  if (term.kind === "sequence") {
    const before = termsBefore(route, step);
    return [{ ...term, framing, statements, terms: before.length > 0 ? before : head(route, step + 1) }];
  }
  return [withTerms({ ...term, framing, statements, occurs: { kind: "scalar" } }, head(route, step + 1))];
}

class Follow {
  readonly checkpoints: { save: Code; restore: Code }[] = [];

  /** @param real the context of the record's occurrences */
  constructor(
    private readonly real: ParseContext,
    private readonly route: Route,
  ) {}

  /** The rest of a step, from the end of the array within it. It returns as soon as the answer is known. */
  rest(outer: ParseContext, step: number, separation?: Separation): Code {
    const term = this.route[step];
    if (step === this.route.length - 1 || term.kind === "simple" || term.kind === "calculated") return nothing;
    const inside = term.kind === "complex" ? this.enter(outer, term) : outer;
    const terminator = inScope(inside, term.framing.terminator);
    const c = terminator.context;
    const isBox =
      term.kind === "complex" ? term.length.kind !== "implicit" : term.kind === "choice" && term.length !== undefined;
    const within = isBox && term.kind === "complex" ? withEmptyScope(c) : c;
    const content = term.kind === "sequence" ? this.sequence(c, term, step) : this.rest(within, step + 1);
    // §12.3.7.3: whatever is left of a specified length is unused, and so is well-formed.
    if (isBox) return js`${terminator.code}\n${content}\nreturn true;`;
    const repeats = term.kind === "complex" && (term.row.isArray || (step === 0 && c.unit.plan.repeat));
    return js`${[
      terminator.code,
      content,
      when(term.kind === "complex" && term.finalTerminatorOptional, () => this.atEnd(c)),
      when(term.framing.terminator, () => required(c, alone(c, term.framing.terminator!, terminator), term.location)),
      trailingSkip(c, term.framing, term.location),
      when(repeats, () => js`if (${c.r.position} > origin) return true;`),
      separation?.after(outer) ?? nothing,
      when(repeats, () => this.another(outer, step, separation)),
    ]}`;
  }

  atEnd(c: ParseContext): Code {
    const end = awaited(c, "end", p.atEnd());
    return js`${end.code}\nif (${end.value} === 0) return true;`;
  }

  private enter(c: ParseContext, element: ComplexElementRegion): ParseContext {
    const ancestors = this.real.ancestors.slice(0, c.ancestors.length + 1);
    return { ...c, id: c.id.plus(element.offset), depth: c.depth.plus(element.row.isArray ? 1 : 0), ancestors };
  }

  /** Whether the next occurrence of an enclosing array starts here. */
  private another(outer: ParseContext, step: number, separation: Separation | undefined): Code {
    const [element] = head(this.route, step) as [ComplexElementRegion];
    const [mark, attempt, at, value] = ["mark", "attempt", "at", "value"].map((hint) => outer.unit.names.next(hint));
    const c = { ...outer, depth: outer.depth.plus(element.row.isArray ? 1 : 0), exit: js`break ${attempt};` };
    this.checkpoints.push(checkpoint(c, element));
    return js`const ${mark} = ${marks.fence(c.r)};
${attempt}: {
${separation?.before(c) ?? nothing}
const ${at} = ${c.r.position};
let ${value};
${emitOccurrence(c, element, { value, required: true })}
if (${c.r.position} > ${at}) return true;
}
${p.back(c.r, ...where(c, element.location), mark)};`;
  }

  private sequence(outer: ParseContext, group: SequenceRegion, step: number): Code {
    const delimiter = inScope(outer, group.separator?.delimiters);
    const c = delimiter.context;
    const separation = group.separator && new Separation(outer, group, delimiter);
    const child = this.route[step + 1];
    const holdsRecord = step === this.route.length - 2;
    separation?.forget();
    const pieces = [
      delimiter.code,
      when(
        separation,
        () => js`${separation!.declarations()}\n${separation!.isDue} = ${holdsRecord ? js`isDue` : true};`,
      ),
      this.rest(c, step + 1, separation),
    ];
    for (const term of group.terms.slice(group.terms.indexOf(child) + 1)) {
      const from = c.unit.names.next("from");
      this.checkpoints.push(checkpoint(c, term));
      const code = inOrder(c, { ...group, terms: [term] }, separation);
      const shown = isElement(term) && isMarked(term);
      pieces.push(
        shown ? js`const ${from} = ${c.r.position};\n${code}\nif (${c.r.position} > ${from}) return true;` : code,
      );
    }
    return js`${pieces}`;
  }
}

/**
 * A generator function that gives whether the data from the reader on is what follows the array. It takes whether a
 * separator is due in the record's sequence.
 */
export function followProbe(real: ParseContext, route: Route, document: ParseContext): Code {
  const follow = new Follow(real, route);
  const c = probeContext(document);
  const body = js`${follow.rest(c, 0)}\n${follow.atEnd(c)}\nreturn false;`;
  return js`function* (isDue) {
const origin = ${c.r.position};
${follow.checkpoints.map(({ save }) => save)}
try {\n${body}\n} finally {\n${follow.checkpoints.map(({ restore }) => restore)}\n}
}`;
}
