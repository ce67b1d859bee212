// XML Schema Part 2, §4.3: the facets of one xs:restriction, which may only narrow those of its base.
import { quote } from "../../diagnostics/errors.js";
import { canonicalDecimal, roundDecimal } from "../../values/decimal.js";
import { boundFacets, facetCheck, hasFacets, type BoundFacet, type SimpleTypeFacets } from "../../values/facets.js";
import { compareValues, fromLexical } from "../../values/lexical.js";
import { xsdPattern } from "../../values/patterns/index.js";
import { isCalendarType, isIntegerType, isNumberType, type PrimitiveType, type Value } from "../../values/types.js";
import { attributeValue, childrenNamed, type XmlElement } from "../../xml/index.js";
import { placed, refuse } from "../problems.js";

type Facets = { -readonly [Name in keyof SimpleTypeFacets]: SimpleTypeFacets[Name] };
type CountFacet = "minLength" | "maxLength" | "totalDigits" | "fractionDigits";

const valueOf = (facet: XmlElement): string => attributeValue(facet, "value")!;

function applies(facet: string, type: PrimitiveType): boolean {
  if (facet === "pattern") return true;
  if (facet === "enumeration") return type !== "boolean";
  if (facet.endsWith("Digits")) return type === "decimal" || isIntegerType(type);
  if (facet.endsWith("clusive")) return isNumberType(type) || isCalendarType(type);
  return type === "string" || type === "hexBinary" || type === "anyURI";
}

/** XSD keeps the whitespace of strings only. */
export function collapse(type: PrimitiveType, text: string): string {
  return type === "string" ? text : text.trim();
}

export function parseValue(type: PrimitiveType, text: string, node: XmlElement, subject: string): Value {
  return fromLexical(type, collapse(type, text)) ?? refuse(node, `${subject} ${quote(text)} is not a valid xs:${type}`);
}

function narrowCount(facets: Facets, name: CountFacet, node: XmlElement): void {
  const value = Number(valueOf(node));
  const inherited = facets[name];
  if (inherited !== undefined && (name === "minLength" ? value < inherited : value > inherited)) {
    refuse(node, `${node.name} ${value} allows more than the base type's ${name} ${inherited}`);
  }
  facets[name] = value;
}

function narrowCounts(type: PrimitiveType, facets: Facets, restriction: XmlElement): void {
  const [length] = childrenNamed(restriction, "length");
  for (const name of ["minLength", "maxLength", "totalDigits", "fractionDigits"] as const) {
    const [node] = childrenNamed(restriction, name);
    const setByLength = length !== undefined && name.endsWith("Length");
    if (node && setByLength) refuse(node, `a restriction cannot have both length and ${name}`);
    if (node ?? setByLength) narrowCount(facets, name, node ?? length);
  }
  const { minLength = 0, maxLength = Infinity, totalDigits = Infinity, fractionDigits = 0 } = facets;
  if (minLength > maxLength) refuse(restriction, `minLength ${minLength} is greater than maxLength ${maxLength}`);
  if (fractionDigits > totalDigits)
    refuse(restriction, `fractionDigits ${fractionDigits} is greater than totalDigits ${totalDigits}`);
  if (fractionDigits > 0 && isIntegerType(type)) refuse(restriction, `fractionDigits must be 0 for xs:${type}`);
}

/** XSD refuses a fraction as the bound of an integer, and Daffodil does not. This is the integer that means the same. */
function integralBound(type: PrimitiveType, name: BoundFacet, text: string): string {
  const decimal = isIntegerType(type) && text.includes(".") ? canonicalDecimal(text) : undefined;
  if (decimal === undefined) return text;
  return roundDecimal(decimal, 0, name === "minInclusive" || name === "maxExclusive" ? "roundCeiling" : "roundFloor");
}

function narrowBounds(type: PrimitiveType, facets: Facets, restriction: XmlElement): void {
  const base = { ...facets };
  const compare = (a: string, b: string): number => compareValues(type, fromLexical(type, a)!, fromLexical(type, b)!);
  const isExclusive = (name: BoundFacet): boolean => name.endsWith("Exclusive");
  for (const name of boundFacets) {
    const [node] = childrenNamed(restriction, name);
    if (!node) continue;
    const text = integralBound(type, name, valueOf(node).trim());
    parseValue(type, text, node, name);
    const twin = boundFacets.find((other) => other !== name && other.startsWith(name.slice(0, 3)))!;
    if (childrenNamed(restriction, twin).length > 0) refuse(node, `a restriction cannot have both ${name} and ${twin}`);
    for (const inherited of [name, twin]) {
      const bound = base[inherited];
      if (bound === undefined) continue;
      const outward = compare(text, bound) * (name.startsWith("min") ? -1 : 1);
      if (outward > 0 || (outward === 0 && isExclusive(inherited) && !isExclusive(name))) {
        refuse(node, `${name} ${text} allows more than the base type's ${inherited} ${bound}`);
      }
    }
    delete facets[twin];
    facets[name] = text;
  }
  const [lower, upper] = boundFacets.filter((name) => facets[name] !== undefined);
  if (upper === undefined) return;
  const order = compare(facets[lower]!, facets[upper]!);
  if (order > 0 || (order === 0 && isExclusive(lower) !== isExclusive(upper))) {
    refuse(restriction, `no value lies between ${lower} ${facets[lower]} and ${upper} ${facets[upper]}`);
  }
}

function readEnumeration(type: PrimitiveType, base: SimpleTypeFacets, nodes: readonly XmlElement[]): string[] {
  if (type === "string" && !hasFacets(base)) return nodes.map(valueOf);
  const check = facetCheck(type, type === "string" ? base : { ...base, patterns: undefined });
  return nodes.map((node) => {
    const violation = check(parseValue(type, valueOf(node), node, "the enumeration value"));
    if (violation !== undefined) refuse(node, `the enumeration allows more than the base type: ${violation}`);
    return collapse(type, valueOf(node));
  });
}

function readPattern(node: XmlElement): string {
  placed(node, "the pattern facet is invalid", () => xsdPattern(valueOf(node)));
  return valueOf(node);
}

/** The facets in force after the restriction. */
export function restrict(type: PrimitiveType, base: SimpleTypeFacets, restriction: XmlElement): SimpleTypeFacets {
  const seen = new Set<string>();
  for (const node of restriction.children) {
    const { name } = node;
    if (name === "annotation" || name === "simpleType") continue;
    const repeats = name === "pattern" || name === "enumeration";
    if (base.union && !repeats) refuse(node, `the facet ${name} does not apply to a union`);
    if (!applies(name, type)) refuse(node, `the facet ${name} does not apply to xs:${type}`);
    if (seen.has(name) && !repeats) refuse(node, `the facet ${name} is given twice`);
    seen.add(name);
  }
  if (seen.size === 0) return base;
  const facets: Facets = { ...base };
  narrowCounts(type, facets, restriction);
  narrowBounds(type, facets, restriction);
  if (seen.has("pattern"))
    facets.patterns = [...(base.patterns ?? []), childrenNamed(restriction, "pattern").map(readPattern)];
  if (seen.has("enumeration"))
    facets.enumeration = readEnumeration(type, base, childrenNamed(restriction, "enumeration"));
  return facets;
}
