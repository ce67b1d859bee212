// What XML Schema says of one xs:element, apart from its type.
import { facetCheck } from "../values/facets.js";
import type { Value } from "../values/types.js";
import { attributeValue, type XmlElement } from "../xml/index.js";
import { refuse } from "./problems.js";
import { parseValue } from "./types/restrictions.js";
import type { ResolvedType } from "./types/types.js";

export interface Occurs {
  readonly minOccurs: number;
  readonly maxOccurs: number;
}

export function occursOf(element: XmlElement): Occurs {
  const minOccurs = Number(attributeValue(element, "minOccurs") ?? 1);
  const written = attributeValue(element, "maxOccurs")?.trim() ?? "1";
  const maxOccurs = written === "unbounded" ? Infinity : Number(written);
  if (minOccurs > maxOccurs) refuse(element, `minOccurs ${minOccurs} is greater than maxOccurs ${maxOccurs}`);
  return { minOccurs, maxOccurs };
}

/** §5.3.6, §5.3.7: the default or fixed value, which must be valid for the type. */
export function valueConstraint(element: XmlElement, type: ResolvedType): Value | undefined {
  const [name, second] = ["default", "fixed"].filter((attribute) => attributeValue(element, attribute) !== undefined);
  if (second) refuse(element, "an element cannot have both a default and a fixed value");
  if (name === undefined) return undefined;
  if (type.kind === "complex") refuse(element, `an element of complex type cannot have a ${name} value`);
  const { primitive, facets } = type;
  const value = parseValue(primitive, attributeValue(element, name)!, element, `the ${name} value`);
  const violation = facetCheck(primitive, primitive === "string" ? facets : { ...facets, patterns: undefined })(value);
  if (violation !== undefined) refuse(element, `the ${name} value is not valid for its type: ${violation}`);
  return value;
}

/** An xs:element is either a declaration, with a name, or a reference, with nothing of a declaration. */
export function checkNameOrReference(element: XmlElement): void {
  if (attributeValue(element, "ref") === undefined) {
    if (attributeValue(element, "name") === undefined) refuse(element, "xs:element needs a name or a ref");
    return;
  }
  const extra =
    ["name", "type", "default", "fixed", "nillable", "form", "block"].find(
      (name) => attributeValue(element, name) !== undefined,
    ) ?? element.children.find(({ name }) => name !== "annotation")?.name;
  if (extra !== undefined) refuse(element, `an element reference cannot have a ${extra}`);
}
