import type { ElementDeclaration } from "../schema/components.js";
import { hasFacets } from "../values/facets.js";
import { toLexical } from "../values/lexical.js";
import { js, literal, type Code } from "./code.js";
import type { Unit } from "./unit.js";

/** §9.6: a `FacetCheck` of the element's facets and fixed value; undefined if it has none. */
export function constraintCheck(unit: Unit, { type, fixed, defaultValue }: ElementDeclaration): Code | undefined {
  if (type.kind !== "simple") return undefined;
  const facets = fixed ? { ...type.facets, enumeration: [toLexical(type.primitive, defaultValue!)] } : type.facets;
  return hasFacets(facets)
    ? unit.constants.get("facets", js`rt.facetCheck(${type.primitive}, ${literal(facets)})`)
    : undefined;
}
