// §5.2, §5.3: what DFDL asks of a simple type beyond XML Schema.
import { quote } from "../../diagnostics/errors.js";
import type { SimpleTypeFacets } from "../../values/facets.js";
import { attributeValue, childrenNamed, locationOf, type XmlElement } from "../../xml/index.js";
import type { Enumeration, SimpleType } from "../components.js";
import type { SchemaSet } from "../documents/schema-set.js";
import { refuse } from "../problems.js";
import { readBindings } from "../properties/bindings.js";
import type { Scoping } from "../properties/scoping.js";
import { collapse } from "./restrictions.js";
import type { Derivation } from "./types.js";

const facetsNamed = (simpleType: XmlElement, name: string): XmlElement[] =>
  childrenNamed(simpleType.children.at(-1)!, name);

/** The definitions of the members of a union, to any depth. */
const memberDefinitions = ({ members }: Derivation): XmlElement[] =>
  members.flatMap((member) => [...member.chain, ...memberDefinitions(member)]);

const patternsOf = (type: Derivation): XmlElement[] =>
  [...type.chain, ...memberDefinitions(type)].flatMap((node) => facetsNamed(node, "pattern"));

function withoutPatterns(facets: SimpleTypeFacets): SimpleTypeFacets {
  const rest = { ...facets };
  delete rest.patterns;
  return facets.union ? { ...rest, union: facets.union.map(withoutPatterns) } : rest;
}

/** §5.3.4 allows patterns on strings only. The tunable invalidRestrictionPolicy says what to do with others. */
function usableFacets(set: SchemaSet, type: Derivation): SimpleTypeFacets {
  if (type.primitive === "string") return type.facets;
  const [pattern] = patternsOf(type);
  const policy = set.tunables.invalidRestrictionPolicy;
  if (pattern && policy === "error") {
    refuse(
      pattern,
      `the pattern facet applies only to xs:string, not xs:${type.primitive}; see the tunable invalidRestrictionPolicy`,
    );
  }
  return policy === "ignore" ? withoutPatterns(type.facets) : type.facets;
}

function enumerationsOf(set: SchemaSet, { chain, primitive }: Derivation): Enumeration[] {
  const nodes = chain.map((node) => facetsNamed(node, "enumeration")).findLast((found) => found.length > 0) ?? [];
  const seen = new Set<string>();
  return nodes.map((node) => {
    const value = collapse(primitive, attributeValue(node, "value")!);
    if (seen.has(value)) set.warn("repeatedEnumeration", `the enumeration value ${quote(value)} is given twice`, node);
    seen.add(value);
    const bindings = node.attributes.length > 1 ? readBindings(set, "enumeration", node, undefined) : undefined;
    const repValues = bindings?.get("repValues")?.value;
    const repValueRanges = bindings?.get("repValueRanges")?.value;
    return { value, location: locationOf(node), repValues, repValueRanges };
  });
}

function warnOfAnchors(set: SchemaSet, type: Derivation): void {
  for (const pattern of patternsOf(type)) {
    if (!/^\^|(?<!\\)\$$/.test(attributeValue(pattern, "value")!)) continue;
    set.warn("patternAnchor", "in a pattern facet, ^ and $ match themselves: XML Schema has no anchors", pattern);
  }
}

export function buildSimpleType(set: SchemaSet, scoping: Scoping, type: Derivation): SimpleType {
  warnOfAnchors(set, type);
  for (const member of type.members.flatMap(({ chain }) => chain.slice(-1))) {
    const { written, statements } = scoping.local(member);
    if (written.size + statements.length === 0) continue;
    set.warn("invalidAnnotationPoint", "a member of a union cannot have DFDL annotations, so they are ignored", member);
  }
  const facets = usableFacets(set, type);
  const { minLength, maxLength } = facets;
  return {
    kind: "simple",
    primitive: type.primitive,
    facets,
    minLength,
    maxLength,
    enumerations: enumerationsOf(set, type),
  };
}
