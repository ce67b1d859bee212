// Builds the components that the root reaches, each definition once.
import { attributeValue, locationOf, type XmlElement } from "../xml/index.js";
import { documentationOf, warnOfAnnotations } from "./annotations.js";
import type {
  Annotated,
  ComplexType,
  Dialect,
  ElementDeclaration,
  ModelGroup,
  Property,
  SimpleType,
  Term,
  Variable,
} from "./components.js";
import { ContentModels } from "./content-models.js";
import { checkNameOrReference, occursOf, valueConstraint } from "./declarations.js";
import { dialectOfElement } from "./dialect.js";
import { isTrue } from "./forms.js";
import { checkLimit } from "./limits.js";
import { xsdNamespace } from "./namespaces.js";
import { refuse } from "./problems.js";
import { namespaceOfQName, type SchemaSet } from "./documents/schema-set.js";
import type { Scoping } from "./properties/scoping.js";
import { buildSimpleType } from "./types/simple-types.js";
import { readStatements } from "./statements.js";
import { checkChoice, checkElement, checkReferenced } from "./term-rules.js";
import type { Derivation, Types } from "./types/types.js";

const particlesOf = (group: XmlElement): XmlElement[] => group.children.filter(({ name }) => name !== "annotation");

export class TermBuilder {
  /** "ibm" once any element has that dialect. */
  dialect: Dialect = "daffodil";
  private readonly simpleTypes = new Map<Derivation, SimpleType>();
  private readonly complexTypes = new Map<XmlElement, ComplexType>();
  private readonly contents = new Map<XmlElement, readonly Term[]>();
  private readonly typeElements = new Map<XmlElement, ElementDeclaration>();
  private readonly enclosing = new Set<XmlElement>();
  private readonly contentModels: ContentModels;

  constructor(
    private readonly set: SchemaSet,
    private readonly types: Types,
    private readonly scoping: Scoping,
    private readonly variables: readonly Variable[],
  ) {
    this.contentModels = new ContentModels(set);
  }

  element(node: XmlElement): ElementDeclaration {
    checkNameOrReference(node);
    const reference = this.set.attributeText(node, "ref");
    const declaration = reference ? this.types.follow("element", node, reference) : node;
    if (this.set.isGlobal(declaration)) checkReferenced(this.scoping.local(declaration));
    const { name, namespace } = this.set.nameOf(declaration);
    const type = this.types.typeOf(declaration, "type") ?? refuse(declaration, `the element ${name} needs a type`);
    const chain = [...(type.kind === "simple" ? type.chain : []), declaration, ...(reference ? [node] : [])];
    const { location, properties, assertions, newVariableInstances, setVariables } = this.annotated(chain);
    const { minOccurs, maxOccurs } = occursOf(node);
    // Spreading those two would be shorter, but is slow in a literal made for each of thousands of elements.
    const element: ElementDeclaration = {
      kind: "element",
      name,
      namespace,
      prefix: this.prefixOf(namespace, declaration),
      location,
      properties,
      assertions,
      newVariableInstances,
      setVariables,
      type: type.kind === "simple" ? this.simpleType(type) : this.complexType(type.node),
      minOccurs,
      maxOccurs,
      nillable: isTrue(attributeValue(declaration, "nillable")),
      defaultValue: valueConstraint(declaration, type),
      fixed: attributeValue(declaration, "fixed") !== undefined,
      dialect: dialectOfElement(this.set, properties),
      documentation: documentationOf(node) ?? documentationOf(declaration),
    };
    if (element.dialect === "ibm") this.dialect = "ibm";
    checkElement(element, this.set.warn);
    return element;
  }

  typeAsElement(reference: Property): ElementDeclaration {
    const needed = `${reference.name} must name a simple type that the schema defines`;
    if (namespaceOfQName(reference) === xsdNamespace) refuse(reference.location, needed);
    const definition = this.set.lookUp("type", reference);
    const { name, namespace } = this.set.nameOf(definition);
    let element = this.typeElements.get(definition);
    if (!element) {
      const type = this.types.definedBy(definition);
      if (type.kind !== "simple") refuse(reference.location, needed);
      const annotated = this.annotated(type.chain);
      element = {
        kind: "element",
        name,
        namespace,
        prefix: this.prefixOf(namespace, definition),
        ...annotated,
        type: this.simpleType(type),
        minOccurs: 1,
        maxOccurs: 1,
        nillable: false,
        defaultValue: undefined,
        fixed: false,
        dialect: dialectOfElement(this.set, annotated.properties),
        documentation: documentationOf(definition),
      };
      this.typeElements.set(definition, element);
    }
    return element;
  }

  /** @param chain components that refer one to the other, innermost first */
  private annotated(chain: readonly XmlElement[]): Annotated {
    const statements: XmlElement[] = [];
    for (const component of chain) statements.push(...this.scoping.local(component).statements);
    const { assertions, newVariableInstances, setVariables } = readStatements(this.set, this.variables, statements);
    const properties = this.scoping.combine(chain);
    return { location: locationOf(chain.at(-1)!), properties, assertions, newVariableInstances, setVariables };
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
    warnOfAnnotations(definition, this.set.warn);
    const group = particlesOf(definition).at(0);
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
    const hiddenReference = this.scoping.local(node).written.get("hiddenGroupRef");
    if (hiddenReference && particlesOf(node).length > 0) {
      refuse(node, "a sequence with dfdl:hiddenGroupRef must be empty");
    }
    const reference = this.set.attributeText(node, "ref");
    const named = hiddenReference
      ? this.set.lookUp("group", hiddenReference)
      : reference && this.types.follow("group", node, reference);
    const definition = named ? this.soleGroupOf(named) : node;
    if (named) checkReferenced(this.scoping.local(definition));
    const group: ModelGroup = {
      kind: definition.name as ModelGroup["kind"],
      hidden: hiddenReference !== undefined,
      ...this.annotated(named ? [definition, node] : [node]),
      terms: this.termsOf(definition),
    };
    if (group.kind === "choice") checkChoice(group);
    this.contentModels.check(group);
    return group;
  }

  /** A term with an error is left out, so that the errors of the others are found too. */
  private termsOf(group: XmlElement): readonly Term[] {
    const known = this.contents.get(group);
    if (known) return known;
    const particles = particlesOf(group);
    if (group.name === "choice" && particles.length === 0) refuse(group, "a choice needs at least one branch");
    if (this.enclosing.has(group)) refuse(group, `this ${group.name} contains itself, and DFDL has no recursion`);
    this.enclosing.add(group);
    checkLimit(this.set.limits, "schemaDepth", this.enclosing.size, "groups nest", group);
    const terms: Term[] = [];
    for (const particle of particles) {
      try {
        terms.push(particle.name === "element" ? this.element(particle) : this.modelGroup(particle));
      } catch (error) {
        this.set.errors.addCaught(error);
      }
    }
    this.enclosing.delete(group);
    this.contents.set(group, terms);
    return terms;
  }
}
