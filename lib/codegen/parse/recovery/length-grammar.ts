// What is left of a record's grammar when only its length matters. Parsing that gets past a record whose values are bad.
import type { Expression } from "../../../expressions/model.js";
import type * as grammar from "../../../regions/grammar.js";
import { Computed, FactoryCall } from "../../../regions/factory-calls.js";
import { declarationOf } from "../../../regions/retention.js";
import { elementsOf, isElement, isSpeculated } from "../../../regions/shape.js";
import { js, nothing } from "../../code.js";
import type { ParseContext } from "../context.js";
import { FUNCTION_TERMS } from "../functions.js";
import { fixedSize } from "./fixed-size.js";

/** Such a grammar shares no code between the uses of a type, so it has a bound of its own. */
const MOST_TERMS = 20_000;

const noStatements: grammar.Statements = { assertions: [], newVariableInstances: [], setVariables: [] };

/** For a generator function of its own, which parses and gives no output. */
export function probeContext(c: ParseContext): ParseContext {
  return {
    ...c,
    exit: js`return false;`,
    bitInByte: undefined,
    view: { form: "none", isRecord: false, inRecord: false, selected: false, id: undefined },
    members: new Map(),
    initiated: nothing,
    speculative: true,
    last: false,
    budget: { terms: FUNCTION_TERMS },
  };
}

/** The expressions in factory calls and their settings. */
export function expressionsIn(setting: unknown): Expression[] {
  if (setting instanceof Computed) return [setting.expression];
  return setting instanceof FactoryCall ? Object.values(setting.settings).flatMap(expressionsIn) : [];
}

function plainSequence(
  like: grammar.GroupRegion,
  terms: readonly grammar.TermRegion[],
  leadingSkip = 0,
): grammar.SequenceRegion {
  return {
    kind: "sequence",
    location: like.location,
    framing: {
      ...like.framing,
      leadingSkip,
      alignment: 1,
      initiator: undefined,
      terminator: undefined,
      trailingSkip: 0,
    },
    statements: noStatements,
    initiatedContent: false,
    hidden: like.hidden,
    terms,
    ordered: true,
    separator: undefined,
    layer: undefined,
  };
}

/** The element with other children. Their code is shared with nothing. */
export function withTerms(
  element: grammar.ComplexElementRegion,
  terms: readonly grammar.TermRegion[],
): grammar.ComplexElementRegion {
  const group = plainSequence(element.content.group, terms);
  return { ...element, content: { group, elements: elementsOf(group), closed: false, index: -1 } };
}

/** Works from the last term to the first, so that it knows of each value whether a later length needs it. */
class Reducer {
  /** Declarations and variables. */
  private readonly needed = new Set<object>();
  private terms = 0;

  /** Undefined if only speculation can find its length. */
  term(term: grammar.TermRegion): grammar.TermRegion | undefined {
    if (++this.terms > MOST_TERMS) return undefined;
    if (!isElement(term)) return this.group(term);
    if (isSpeculated(term)) return undefined;
    const reduced = this.occurrence(term);
    if (term.occurs.kind === "expression") this.need([term.occurs.count]);
    return reduced;
  }

  occurrence(original: grammar.ElementRegion): grammar.ElementRegion | undefined {
    const statements = this.statements(original.statements);
    const isNeeded = this.needed.has(original.declaration) || statements.setVariables.length > 0;
    // A hidden element is not validated.
    const element = { ...original, statements, row: { ...original.row, hidden: true } };
    if (element.kind === "calculated") {
      if (!isNeeded) return { ...element, inputValueCalc: { ...element.inputValueCalc, constant: "" } };
      this.need([element.inputValueCalc]);
      return element;
    }
    this.needFraming(element.framing);
    if (element.kind === "simple") return this.simple(element, isNeeded || element.occurs.kind === "stopValue");
    const isOpaque = element.length.kind !== "implicit" && !isNeeded;
    const group = isOpaque ? undefined : this.group(element.content.group);
    this.needLength(element);
    return isOpaque || group ? withTerms(element, group ? [group] : []) : undefined;
  }

  private simple(element: grammar.SimpleElementRegion, isNeeded: boolean): grammar.SimpleElementRegion {
    const { content, nil } = element;
    const { representation: rep, length } = content;
    this.needLength(content);
    if (isNeeded || length.kind === "delimited") this.need(Object.values(rep).flatMap(expressionsIn));
    if (isNeeded || rep.kind === "blob") return element;
    const isScanned = rep.kind === "text" && length.kind === "delimited";
    return {
      ...element,
      content: isScanned
        ? { ...content, type: "string", representation: { ...rep, converter: undefined } }
        : { ...content, type: "hexBinary", representation: { kind: "hexBinary", minLength: 0 } },
      mapping: undefined,
      defaultValue: undefined,
      nil: nil?.kind === "logical" ? undefined : nil,
      treatAsAbsent: false,
    };
  }

  private group(group: grammar.GroupRegion): grammar.GroupRegion | undefined {
    this.needFraming(group.framing);
    if (group.kind === "choice") {
      const bits = fixedSize(group);
      if (bits !== undefined) return plainSequence(group, [], bits);
      if (!group.dispatch) return undefined;
    } else if (group.layer || !group.ordered) return undefined;
    const terms: grammar.TermRegion[] = [];
    for (const term of group.terms.toReversed()) {
      const reduced = this.term(term);
      if (!reduced) return undefined;
      terms.unshift(reduced);
    }
    this.need(group.kind === "choice" ? [group.dispatch!.key] : expressionsIn(group.separator?.delimiters));
    return { ...group, terms, initiatedContent: false, statements: this.statements(group.statements) };
  }

  private statements(all: grammar.Statements): grammar.Statements {
    const [newVariableInstances, setVariables] = [all.newVariableInstances, all.setVariables].map((assignments) => {
      const kept: grammar.VariableAssignment[] = [];
      for (const assignment of assignments.toReversed()) {
        if (!this.needed.has(assignment.variable)) continue;
        kept.unshift(assignment);
        if (assignment.value) this.need([assignment.value]);
      }
      return kept;
    });
    return { assertions: [], newVariableInstances, setVariables };
  }

  private needFraming({ initiator, terminator }: grammar.Framing): void {
    this.need([initiator, terminator].flatMap(expressionsIn));
  }

  private needLength({ length, coding }: Pick<grammar.SimpleContent, "length" | "coding">): void {
    this.need([coding, ...Object.values(length)].flatMap(expressionsIn));
    if (length.kind === "explicit") this.need([length.value]);
    if (length.kind === "prefixed") this.need(Object.values(length.prefix.representation).flatMap(expressionsIn));
  }

  private need(expressions: readonly Expression[]): void {
    for (const { paths, variables } of expressions) {
      const elements = paths.flatMap(({ steps }) => steps.flatMap((step) => step.elements));
      for (const each of [...variables, ...elements.map(declarationOf)]) this.needed.add(each);
    }
  }
}

/** For one occurrence. Undefined if only speculation can find its length. */
export function lengthGrammarOf(record: grammar.ElementRegion): grammar.ElementRegion | undefined {
  return new Reducer().occurrence(record);
}
