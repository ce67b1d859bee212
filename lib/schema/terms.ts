// Builds the components that the root reaches, each definition once.
import { attributeValue, locationOf, type XmlElement } from "../xml/index.js";
import { annotationsOf, documentationOf } from "./annotations.js";
import type {
  Annotated,
  ComplexType,
  ElementDeclaration,
  ModelGroup,
  Property,
  SimpleType,
  Term,
  Variable,
} from "./components.js";
import { occursOf, valueConstraint } from "./declarations.js";
import { isTrue } from "./forms.js";
import { xsdNamespace } from "./namespaces.js";
import { refuse } from "./problems.js";
import { resolveQName, type SchemaSet } from "./schema-set.js";
import type { Scoping } from "./scoping.js";
import { buildSimpleType } from "./simple-types.js";
import { readStatements } from "./statements.js";
import { checkChoice, checkElement, checkHiddenGroupReference, checkReferenced } from "./term-rules.js";
import type { Derivation, Types } from "./types.js";

/** How deep model groups may nest, through any elements and references. It keeps every pass within the stack. */
const deepestNesting = 400;

export class TermBuilder {
  private readonly simpleTypes = new Map<Derivation, SimpleType>();
  private readonly complexTypes = new Map<XmlElement, ComplexType>();
  private readonly contents = new Map<XmlElement, readonly Term[]>();
  private readonly typeElements = new Map<XmlElement, ElementDeclaration>();
  private readonly enclosing = new Set<XmlElement>();

  constructor(
    private readonly set: SchemaSet,
    private readonly types: Types,
    private readonly scoping: Scoping,
    private readonly variables: readonly Variable[],
  ) {}

  element(node: XmlElement): ElementDeclaration {
    const reference = this.set.attributeText(node, "ref");
    const declaration = reference ? this.set.lookUp("element", reference) : node;
    if (this.set.isGlobal(declaration)) checkReferenced(this.scoping.local(declaration));
    const { name, namespace } = this.set.elementName(declaration);
    const type = this.types.typeOf(declaration, "type") ?? refuse(declaration, `the element ${name} needs a type`);
    if (type.kind === "unusable") refuse(declaration, type.reason);
    const chain = [...(type.kind === "simple" ? type.chain : []), declaration, ...(reference ? [node] : [])];
    const element: ElementDeclaration = {
      kind: "element",
      name,
      namespace,
      prefix: this.prefixOf(namespace, declaration),
      ...this.annotated(chain),
      type: type.kind === "simple" ? this.simpleType(type) : this.complexType(type.node),
      ...occursOf(node),
      nillable: isTrue(attributeValue(declaration, "nillable")),
      defaultValue: valueConstraint(declaration, type),
      fixed: attributeValue(declaration, "fixed") !== undefined,
      documentation: documentationOf(node) ?? documentationOf(declaration),
    };
    checkElement(element);
    return element;
  }

  typeAsElement(reference: Property): ElementDeclaration {
    const { name, namespace } = resolveQName(reference);
    const needed = `${reference.name} must name a simple type that the schema defines`;
    if (namespace === xsdNamespace) refuse(reference.location, needed);
    const definition = this.set.lookUp("type", reference);
    let element = this.typeElements.get(definition);
    if (!element) {
      const type = this.types.definedBy(definition);
      if (type.kind !== "simple") refuse(reference.location, type.kind === "unusable" ? type.reason : needed);
      element = {
        kind: "element",
        name,
        namespace,
        prefix: this.prefixOf(namespace, definition),
        ...this.annotated(type.chain),
        type: this.simpleType(type),
        minOccurs: 1,
        maxOccurs: 1,
        nillable: false,
        defaultValue: undefined,
        fixed: false,
        documentation: documentationOf(definition),
      };
      this.typeElements.set(definition, element);
    }
    return element;
  }

  /** @param chain components that refer one to the other, innermost first */
  private annotated(chain: readonly XmlElement[]): Annotated {
    const statements = chain.flatMap((component) => this.scoping.local(component).statements);
    return {
      location: locationOf(chain.at(-1)!),
      properties: this.scoping.combine(chain),
      ...readStatements(this.set, this.variables, statements),
    };
  }

  /** "tns" says nothing of the namespace, so any other prefix is preferred. */
  private prefixOf(namespace: string, node: XmlElement): string {
    if (namespace === "") return "";
    for (const { namespaces } of [node, ...this.set.documents.map(({ root }) => root)]) {
      const prefixes = [...namespaces.keys()].filter((prefix) => prefix !== "" && namespaces.get(prefix) === namespace);
      if (prefixes.length > 0) return prefixes.find((prefix) => prefix !== "tns") ?? prefixes[0];
    }
    return "";
  }

  private simpleType(derivation: Derivation): SimpleType {
    const type = this.simpleTypes.get(derivation) ?? buildSimpleType(this.set, this.scoping, derivation);
    this.simpleTypes.set(derivation, type);
    return type;
  }

  private complexType(node: XmlElement): ComplexType {
    const type = this.complexTypes.get(node) ?? { kind: "complex", group: this.modelGroup(this.soleGroupOf(node)) };
    this.complexTypes.set(node, type);
    return type;
  }

  /** The model group of a complex type or group definition, neither of which takes DFDL annotations. */
  private soleGroupOf(definition: XmlElement): XmlElement {
    annotationsOf(definition, this.set.warn);
    const group = definition.children.find(({ name }) => name !== "annotation");
    if (!group) refuse(definition, "a complex type needs a sequence, a choice or a group reference");
    if (this.scoping.local(group).written.has("hiddenGroupRef")) {
      refuse(
        group,
        `a sequence with dfdl:hiddenGroupRef cannot be the whole of xs:${definition.name}; put it in another sequence`,
      );
    }
    return group;
  }

  private modelGroup(node: XmlElement): ModelGroup {
    const local = this.scoping.local(node);
    const hiddenReference = local.written.get("hiddenGroupRef");
    if (hiddenReference) checkHiddenGroupReference(node, local);
    const reference = hiddenReference ?? this.set.attributeText(node, "ref");
    const definition = reference ? this.soleGroupOf(this.set.lookUp("group", reference)) : node;
    if (reference) checkReferenced(this.scoping.local(definition));
    const group: ModelGroup = {
      kind: definition.name as ModelGroup["kind"],
      hidden: hiddenReference !== undefined,
      ...this.annotated(reference ? [definition, node] : [node]),
      terms: this.termsOf(definition),
    };
    if (group.kind === "choice") checkChoice(group);
    return group;
  }

  private termsOf(group: XmlElement): readonly Term[] {
    let terms = this.contents.get(group);
    if (!terms) {
      if (this.enclosing.has(group)) refuse(group, `this ${group.name} contains itself, and DFDL has no recursion`);
      if (this.enclosing.size >= deepestNesting) refuse(group, `groups nest more than ${deepestNesting} deep`);
      this.enclosing.add(group);
      terms = group.children
        .filter(({ name }) => name !== "annotation")
        .map((child) => (child.name === "element" ? this.element(child) : this.modelGroup(child)));
      this.enclosing.delete(group);
      this.contents.set(group, terms);
    }
    return terms;
  }
}
