// Resolves type references, and derives simple types by restriction and union as XML Schema does.
import { quote } from "../../diagnostics/errors.js";
import type { SimpleTypeFacets } from "../../values/facets.js";
import { integerTypes, isPrimitiveType, type PrimitiveType } from "../../values/types.js";
import { childrenNamed, type XmlElement } from "../../xml/index.js";
import type { SchemaText } from "../components.js";
import { notFound, resolveQName, type DefinitionKind, type SchemaSet } from "../documents/schema-set.js";
import { words } from "../forms.js";
import { checkLimit } from "../limits.js";
import { expandedName, xsdNamespace } from "../namespaces.js";
import { refuse } from "../problems.js";
import { restrict } from "./restrictions.js";

export interface Derivation {
  readonly kind: "simple";
  readonly primitive: PrimitiveType;
  readonly facets: SimpleTypeFacets;
  /** The xs:simpleType elements from the built-in type, or the union, down to this type. */
  readonly chain: readonly XmlElement[];
  readonly members: readonly Derivation[];
  /** The members of unions in it, to any depth. */
  readonly memberCount: number;
}

export type ResolvedType = Derivation | { readonly kind: "complex"; readonly node: XmlElement };

const dfdlTypes = [
  ...Object.keys(integerTypes),
  ...words("string boolean decimal float double date time dateTime hexBinary anyURI"),
];

const otherXsdTypes = words(`anyType anySimpleType normalizedString token Name NCName QName language positiveInteger
  nonPositiveInteger negativeInteger duration gYear gYearMonth gMonth gMonthDay gDay ID IDREF IDREFS ENTITIES ENTITY
  NMTOKEN NMTOKENS NOTATION base64Binary`);

export class Types {
  private readonly builtIn = new Map<string, ResolvedType>();
  private readonly defined = new Map<XmlElement, ResolvedType>();
  private readonly deriving = new Set<XmlElement>();

  constructor(private readonly set: SchemaSet) {}

  /** Follows the type, base or ref attribute of a component, whose document must import the namespace. */
  follow(kind: DefinitionKind, from: XmlElement, reference: SchemaText): XmlElement {
    const name = resolveQName(reference);
    if (this.set.ignoredNamespaces.has(name.namespace) && !this.set.find(kind, name)) {
      const reason = "a document of its namespace was ignored, as it binds no prefix to the DFDL namespace";
      refuse(reference.location, `the ${kind} ${reference.value} is not defined in a DFDL schema; ${reason}`);
    }
    const definition = this.set.lookUp(kind, reference);
    const { targetNamespace, importedNamespaces } = this.set.documentOf(from);
    if (name.namespace !== targetNamespace && !importedNamespaces.has(name.namespace)) {
      refuse(reference.location, `this document must import the namespace of the ${kind} ${reference.value}`);
    }
    return definition;
  }

  /** The same object for the same type. */
  named(from: XmlElement, reference: SchemaText): ResolvedType {
    const name = resolveQName(reference);
    const isDefined = this.set.find("type", name) !== undefined;
    if (!isDefined && name.namespace !== xsdNamespace && dfdlTypes.includes(name.name)) {
      const prefix = [...reference.namespaces].find(([, namespace]) => namespace === xsdNamespace)?.[0];
      const advice = `did you mean ${quote(prefix ? `${prefix}:${name.name}` : name.name)}?`;
      refuse(reference.location, `no type ${quote(expandedName(name))} is defined; ${advice}`);
    }
    if (isDefined || name.namespace !== xsdNamespace) return this.definedBy(this.follow("type", from, reference));
    let type = this.builtIn.get(name.name);
    if (type) return type;
    if (isPrimitiveType(name.name)) {
      type = { kind: "simple", primitive: name.name, facets: {}, chain: [], members: [], memberCount: 0 };
    } else if (otherXsdTypes.includes(name.name)) {
      refuse(reference.location, `the type xs:${name.name} is outside the DFDL subset of XML Schema`);
    } else {
      const known = dfdlTypes.map((other) => ({ name: other, namespace: xsdNamespace }));
      refuse(reference.location, notFound("type", name, [...known, ...this.set.all("type")]));
    }
    this.builtIn.set(name.name, type);
    return type;
  }

  definedBy(node: XmlElement): ResolvedType {
    let type = this.defined.get(node);
    if (!type) {
      if (this.deriving.has(node)) refuse(node, "this simple type is derived from itself");
      checkLimit(this.set.limits, "schemaDepth", this.deriving.size + 1, "types derive one from the next", node);
      this.deriving.add(node);
      try {
        type = node.name === "complexType" ? { kind: "complex", node } : this.derive(node);
      } finally {
        this.deriving.delete(node);
      }
      this.defined.set(node, type);
    }
    return type;
  }

  /** The type that an xs:element or xs:restriction names by an attribute or holds as a child. */
  typeOf(node: XmlElement, attribute: "type" | "base"): ResolvedType | undefined {
    const reference = this.set.attributeText(node, attribute);
    const inline = node.children.find(({ name }) => name === "simpleType" || name === "complexType");
    if (reference && reference.value !== reference.value.trim()) {
      const message = `the ${attribute} ${quote(reference.value)} has whitespace around it, which Daffodil refuses`;
      this.set.warn("whitespaceInQName", message, reference.location);
    }
    return reference ? this.named(node, reference) : inline && this.definedBy(inline);
  }

  private derive(simpleType: XmlElement): ResolvedType {
    const step = simpleType.children.at(-1)!;
    if (step.name === "union") return this.unite(simpleType, step);
    const base = this.typeOf(step, "base") ?? refuse(step, "xs:restriction needs a base");
    if (base.kind === "complex") refuse(step, "the base of a simple type cannot be a complex type");
    return { ...base, facets: restrict(base.primitive, base.facets, step), chain: [...base.chain, simpleType] };
  }

  private unite(simpleType: XmlElement, union: XmlElement): ResolvedType {
    const list = this.set.attributeText(union, "memberTypes");
    const types = [
      ...(list ? words(list.value).map((value) => this.named(union, { ...list, value })) : []),
      ...childrenNamed(union, "simpleType").map((member) => this.definedBy(member)),
    ];
    if (types.length === 0) refuse(union, "xs:union needs a member");
    if (types.some(({ kind }) => kind === "complex")) refuse(union, "the members of a union must be simple types");
    const members = types.filter((type) => type.kind === "simple");
    const { primitive } = members[0];
    if (members.some((member) => member.primitive !== primitive)) {
      refuse(union, "the members of a union must all derive from the same built-in type");
    }
    const memberCount = members.reduce((sum, member) => sum + member.memberCount + 1, 0);
    checkLimit(this.set.limits, "schemaComponents", memberCount, "this union expands", union);
    return {
      kind: "simple",
      primitive,
      facets: { union: members.map(({ facets }) => facets) },
      chain: [simpleType],
      members,
      memberCount,
    };
  }
}
