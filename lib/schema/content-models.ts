// The constraints of XML Schema on the elements of a model group, and the size of the group once expanded.
import type { SourceLocation } from "../diagnostics/errors.js";
import type { ElementDeclaration, ModelGroup, Term } from "./components.js";
import { checkLimit } from "./limits.js";
import { expandedName } from "./namespaces.js";
import { describePlace, report } from "./problems.js";
import type { SchemaSet } from "./documents/schema-set.js";

/** By expanded name. */
type Particles = Map<string, ElementDeclaration>;

/** What a term means for the terms beside it. */
interface Summary {
  /** Whether it may match no element at all. */
  emptiable: boolean;
  /** The particles that can match its first element. */
  readonly first: Particles;
  /** The particles that could go on matching at a point where it could end. */
  readonly open: Particles;
  readonly all: Particles;
}

interface Extent {
  readonly depth: number;
  readonly components: number;
}

const nothing = (emptiable: boolean): Summary => ({ emptiable, first: new Map(), open: new Map(), all: new Map() });

function addAll(target: Particles, source: Particles): void {
  for (const [name, particle] of source) target.set(name, particle);
}

function summarizeElement(element: ElementDeclaration): Summary {
  const summary = nothing(element.minOccurs === 0);
  if (element.maxOccurs === 0) return summary;
  const name = expandedName(element);
  summary.first.set(name, element);
  if (element.minOccurs < element.maxOccurs) summary.open.set(name, element);
  summary.all.set(name, element);
  return summary;
}

/** The uses of one group definition share their list of terms, so results are kept by that list. */
export class ContentModels {
  private readonly summaries = new Map<readonly Term[], Summary>();
  private readonly extents = new Map<readonly Term[], Extent>();
  private ownErrors = 0;

  constructor(private readonly set: SchemaSet) {}

  /** A group with an error has lost a term, which could make its neighbours seem ambiguous. */
  check(group: ModelGroup): void {
    const { depth, components } = this.extentOf(group);
    checkLimit(this.set.limits, "schemaDepth", depth, "groups nest", group.location);
    checkLimit(this.set.limits, "schemaComponents", components, "this group expands", group.location);
    if (this.set.errors.count === this.ownErrors) this.summarizeGroup(group);
  }

  private extentOf(term: Term): Extent {
    if (term.kind === "element") {
      const content = term.type.kind === "complex" ? this.extentOf(term.type.group) : { depth: 0, components: 0 };
      return { depth: content.depth, components: content.components + 1 };
    }
    let extent = this.extents.get(term.terms);
    if (!extent) {
      const parts = term.terms.map((child) => this.extentOf(child));
      extent = {
        depth: 1 + parts.reduce((deepest, part) => Math.max(deepest, part.depth), 0),
        components: parts.reduce((sum, part) => sum + part.components, 1),
      };
      this.extents.set(term.terms, extent);
    }
    return extent;
  }

  /** To XML Schema, a hidden group is an empty sequence. */
  private summarize(term: Term): Summary {
    if (term.kind === "element") return summarizeElement(term);
    return term.hidden ? nothing(true) : this.summarizeGroup(term);
  }

  private summarizeGroup({ kind, terms }: ModelGroup): Summary {
    const known = this.summaries.get(terms);
    if (known) return known;
    const isChoice = kind === "choice";
    const summary = nothing(!isChoice);
    const { first, open, all } = summary;
    for (const child of terms) {
      const term = this.summarize(child);
      this.checkConsistent(all, term.all);
      this.checkUnambiguous(isChoice ? first : open, term.first);
      addAll(all, term.all);
      if (isChoice || summary.emptiable) addAll(first, term.first);
      if (!isChoice && !term.emptiable) open.clear();
      if (!isChoice && term.emptiable) addAll(open, term.first);
      addAll(open, term.open);
      summary.emptiable = isChoice ? summary.emptiable || term.emptiable : summary.emptiable && term.emptiable;
    }
    this.summaries.set(terms, summary);
    return summary;
  }

  /** These errors take no term from its group, so the search for others goes on. */
  private report(location: SourceLocation, problem: string): void {
    const before = this.set.errors.count;
    report(this.set.errors, location, problem);
    this.ownErrors += this.set.errors.count - before;
  }

  /** XML Schema Part 1, §3.8.6: Element Declarations Consistent. */
  private checkConsistent(known: Particles, added: Particles): void {
    for (const [name, { type, location }] of added) {
      const other = known.get(name);
      if (!other || other.type === type) continue;
      const problem = `the element ${name} has a different type at ${describePlace(other.location)}, in the same group`;
      this.report(location, problem);
    }
  }

  /** §8.2.1. Schemas written for Daffodil let branches start with the same calculated element, which has no data. */
  private checkUnambiguous(earlier: Particles, later: Particles): void {
    for (const [name, particle] of later) {
      const namesake = earlier.get(name);
      if (!namesake) continue;
      const message =
        `an element ${name} could be this one or the one at ${describePlace(namesake.location)}, ` +
        "against unique particle attribution";
      const areCalculated = [particle, namesake].every(({ properties }) => properties.get("inputValueCalc"));
      if (areCalculated) this.set.warn("multipleChoiceBranches", message, particle.location);
      else this.report(particle.location, message);
    }
  }
}
