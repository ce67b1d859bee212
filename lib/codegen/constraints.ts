import type * as contract from "../runtime/contract/index.js";
import type { ElementDeclaration } from "../schema/components.js";
import { hasFacets } from "../values/facets.js";
import { toLexical } from "../values/lexical.js";
import type { Code } from "./code.js";
import { dataOf, rt } from "./references.js";
import type { Unit } from "./unit.js";

/** §9.6: a `FacetCheck` of the element's facets and fixed value; undefined if it has none. */
export function constraintCheck(unit: Unit, { type, fixed, defaultValue }: ElementDeclaration): Code | undefined {
  if (type.kind !== "simple") return undefined;
  const facets = fixed ? { ...type.facets, enumeration: [toLexical(type.primitive, defaultValue!)] } : type.facets;
  return hasFacets(facets)
    ? unit.constant("facets", rt.facetCheck(type.primitive, dataOf<contract.SimpleTypeFacets>(facets)))
    : undefined;
}
