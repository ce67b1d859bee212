// The constraints of XML Schema on components. As an XSD validator would, this looks at all of them, used or not.
import type { XmlElement } from "../xml/index.js";
import { checkNameOrReference, occursOf, valueConstraint } from "./declarations.js";
import { expandedName } from "./namespaces.js";
import { describePlace, refuse } from "./problems.js";
import type { SchemaSet } from "./schema-set.js";
import type { Types } from "./types.js";

/** Particles, by the expanded names of their elements. */
type Particles = Map<string, XmlElement>;

/** What a term means for the terms beside it. */
interface Summary {
  /** Whether it may match no element at all. */
  readonly emptiable: boolean;
  /** The particles that can match its first element. */
  readonly first: Particles;
  /** The particles that could go on matching at a point where it could end. */
  readonly open: Particles;
  /** Every element declaration in it. */
  readonly declarations: Particles;
}

/** How deep groups may nest through references. */
const deepestGroup = 500;

const nothing = (emptiable: boolean): Summary => ({
  emptiable,
  first: new Map(),
  open: new Map(),
  declarations: new Map(),
});

function addAll(target: Particles, source: Particles): void {
  for (const [name, particle] of source) target.set(name, particle);
}

/** §8.2.1 */
function refuseAmbiguity(earlier: Particles, later: Particles): void {
  for (const [name, particle] of later) {
    const rival = earlier.get(name);
    if (!rival) continue;
    refuse(
      particle,
      `an element ${name} could be this one or the one at ${describePlace(rival)}, against unique particle attribution`,
    );
  }
}

class ValidityCheck {
  private readonly groups = new Map<XmlElement, Summary>();
  private readonly enclosing = new Set<XmlElement>();

  constructor(
    private readonly set: SchemaSet,
    private readonly types: Types,
  ) {}

  /** The children come first, so that a content model is made of sound parts. */
  visit(node: XmlElement): void {
    if (node.name === "annotation") return;
    for (const child of node.children) this.visit(child);
    if (node.name === "simpleType") this.types.definedBy(node);
    else if (node.name === "element") this.checkElement(node);
    else if (node.name === "group") this.groupDefinition(node);
    else if (node.name === "complexType") this.summarizeGroup(node);
  }

  private checkElement(node: XmlElement): void {
    occursOf(node);
    const declaration = this.declarationOf(node);
    const type = declaration === node && this.types.typeOf(node, "type");
    if (type) valueConstraint(node, type);
  }

  private declarationOf(element: XmlElement): XmlElement | undefined {
    checkNameOrReference(element);
    const reference = this.set.attributeText(element, "ref");
    return reference ? this.types.follow("element", element, reference) : element;
  }

  private groupDefinition(group: XmlElement): XmlElement | undefined {
    const reference = this.set.attributeText(group, "ref");
    return reference ? this.types.follow("group", group, reference) : group;
  }

  private summarize(term: XmlElement): Summary {
    if (term.name === "element") return this.summarizeElement(term);
    const group = term.name === "group" ? this.groupDefinition(term) : term;
    if (!group) return nothing(false);
    let summary = this.groups.get(group);
    if (!summary) {
      if (this.enclosing.has(group)) refuse(term, "this group contains itself, and DFDL has no recursion");
      if (this.enclosing.size > deepestGroup) refuse(term, `groups nest more than ${deepestGroup} deep`);
      this.enclosing.add(group);
      summary = this.summarizeGroup(group);
      this.enclosing.delete(group);
      if (group !== term) this.groups.set(group, summary);
    }
    return summary;
  }

  private summarizeElement(particle: XmlElement): Summary {
    const { minOccurs, maxOccurs } = occursOf(particle);
    const declaration = this.declarationOf(particle);
    const summary = nothing(minOccurs === 0);
    if (!declaration || maxOccurs === 0) return summary;
    const name = expandedName(this.set.elementName(declaration));
    summary.first.set(name, particle);
    if (minOccurs < maxOccurs) summary.open.set(name, particle);
    summary.declarations.set(name, declaration);
    return summary;
  }

  /** A complex type or group definition counts as a sequence of its one model group. */
  private summarizeGroup(group: XmlElement): Summary {
    const isChoice = group.name === "choice";
    const { first, open, declarations } = nothing(true);
    let emptiable = !isChoice;
    for (const child of group.children) {
      if (child.name === "annotation") continue;
      const term = this.summarize(child);
      this.addDeclarations(declarations, term.declarations);
      refuseAmbiguity(isChoice ? first : open, term.first);
      if (isChoice || emptiable) addAll(first, term.first);
      if (!isChoice && !term.emptiable) open.clear();
      if (!isChoice && term.emptiable) addAll(open, term.first);
      addAll(open, term.open);
      emptiable = isChoice ? emptiable || term.emptiable : emptiable && term.emptiable;
    }
    return { emptiable, first, open, declarations };
  }

  /** XML Schema Part 1, §3.8.6: Element Declarations Consistent. */
  private addDeclarations(known: Particles, added: Particles): void {
    for (const [name, declaration] of added) {
      const other = known.get(name);
      if (other && this.types.typeOf(other, "type") !== this.types.typeOf(declaration, "type")) {
        refuse(
          declaration,
          `the element ${name} has a different type at ${describePlace(other)}, in the same model group`,
        );
      }
      known.set(name, declaration);
    }
  }
}

export function checkValidity(set: SchemaSet, types: Types): void {
  const check = new ValidityCheck(set, types);
  for (const { root } of set.documents) check.visit(root);
}
