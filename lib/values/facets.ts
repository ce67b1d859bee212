// §5.3: the facets of a simple type, as validation and dfdl:checkConstraints apply them.
import { quote } from "../diagnostics/errors.js";
import { SchemaFault } from "../diagnostics/faults.js";
import { compareValues, fromLexical, toLexical, valuesEqual } from "./lexical.js";
import { xsdPattern } from "./patterns/index.js";
import { isIntegerType, type PrimitiveType, type Value } from "./types.js";

/** Plain JSON. Values are in their XSD lexical form. */
export interface SimpleTypeFacets {
  /** In characters, or bytes for hexBinary. The length facet sets both. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** One list for each step of the derivation. A value must match some pattern of every list. */
  readonly patterns?: readonly (readonly string[])[];
  readonly enumeration?: readonly string[];
  readonly minInclusive?: string;
  readonly minExclusive?: string;
  readonly maxInclusive?: string;
  readonly maxExclusive?: string;
  readonly totalDigits?: number;
  readonly fractionDigits?: number;
  /** The members of a union, of which a value must satisfy one. */
  readonly union?: readonly SimpleTypeFacets[];
}

/** Gives the violation as a clause, or undefined for a valid value. */
export type FacetCheck = (value: Value) => string | undefined;

/** For each bound, whether the order of a value against it is valid, and how to say that it is not. */
const bounds = {
  minInclusive: [(order: number) => order >= 0, "is less than"],
  minExclusive: [(order: number) => order > 0, "is not greater than"],
  maxInclusive: [(order: number) => order <= 0, "is greater than"],
  maxExclusive: [(order: number) => order < 0, "is not less than"],
} as const;

export type BoundFacet = keyof typeof bounds;
export const boundFacets = Object.keys(bounds) as BoundFacet[];

export function hasFacets(facets: SimpleTypeFacets): boolean {
  return Object.values(facets).some((facet) => facet !== undefined);
}

function facetValue(type: PrimitiveType, text: string): Value {
  const value = fromLexical(type, text);
  if (value === undefined) throw new SchemaFault(`the facet value ${quote(text)} is not a valid xs:${type}`);
  return value;
}

function lengthOf(value: Value): number {
  if (typeof value !== "string") return (value as Uint8Array).length;
  return value.length - (value.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0);
}

function lengthCheck(minLength = 0, maxLength = Infinity): FacetCheck {
  return (value) => {
    const length = lengthOf(value);
    if (length < minLength) return `has length ${length}, less than minLength ${minLength}`;
    return length > maxLength ? `has length ${length}, more than maxLength ${maxLength}` : undefined;
  };
}

/** XML cannot hold most control characters, so a schema names them as the XML infoset does, from U+E000 up. */
function asInXmlInfoset(text: string): string {
  return text.replace(/[^\t\n -\uffff]/g, (control) => String.fromCharCode(0xe000 + control.charCodeAt(0)));
}

function patternCheck(type: PrimitiveType, sources: readonly string[]): FacetCheck {
  const patterns = sources.map((source) => xsdPattern(source));
  const matches = (text: string): boolean => patterns.some((pattern) => pattern.test(text));
  const namesControls = sources.some((source) => /[\ue000-\ue01f]/.test(source));
  const violation = `does not match the pattern ${sources.map(quote).join(" or ")}`;
  return (value) => {
    const text = type === "string" ? (value as string) : toLexical(type, value);
    return matches(text) || (namesControls && matches(asInXmlInfoset(text))) ? undefined : violation;
  };
}

function enumerationCheck(type: PrimitiveType, texts: readonly string[]): FacetCheck {
  const values = texts.map((text) => facetValue(type, text));
  const shown = texts.slice(0, 10).map(quote).join(", ");
  const violation = `is not in the enumeration ${shown}${texts.length > 10 ? ", ..." : ""}`;
  if (type === "string" || type === "decimal" || isIntegerType(type)) {
    const set = new Set(values);
    return (value) => (set.has(value) ? undefined : violation);
  }
  return (value) => (values.some((other) => valuesEqual(type, value, other)) ? undefined : violation);
}

function boundCheck(type: PrimitiveType, facet: BoundFacet, text: string): FacetCheck {
  const bound = facetValue(type, text);
  const [holds, clause] = bounds[facet];
  const violation = `${clause} ${facet} ${text}`;
  return (value) => (!Number.isNaN(value) && holds(compareValues(type, value, bound)) ? undefined : violation);
}

function digitsCheck(totalDigits = Infinity, fractionDigits = Infinity): FacetCheck {
  return (value) => {
    const [whole, fraction = ""] = String(value).replace(/^-?0*/, "").split(".");
    if (whole.length + fraction.length > totalDigits) return `has more digits than totalDigits ${totalDigits}`;
    return fraction.length > fractionDigits ? `has more digits than fractionDigits ${fractionDigits}` : undefined;
  };
}

function unionCheck(type: PrimitiveType, members: readonly SimpleTypeFacets[]): FacetCheck {
  const checks = members.map((member) => allChecks(type, member));
  const satisfies = (value: Value): boolean => checks.some((all) => all.every((check) => check(value) === undefined));
  return (value) => (satisfies(value) ? undefined : "is valid for no member of the union");
}

function allChecks(type: PrimitiveType, facets: SimpleTypeFacets): FacetCheck[] {
  const { minLength, maxLength, totalDigits, fractionDigits } = facets;
  const checks = (facets.patterns ?? []).map((sources) => patternCheck(type, sources));
  if (facets.enumeration) checks.push(enumerationCheck(type, facets.enumeration));
  if ((minLength ?? maxLength) !== undefined) checks.push(lengthCheck(minLength, maxLength));
  for (const facet of boundFacets) {
    const text = facets[facet];
    if (text !== undefined) checks.push(boundCheck(type, facet, text));
  }
  if ((totalDigits ?? fractionDigits) !== undefined) checks.push(digitsCheck(totalDigits, fractionDigits));
  if (facets.union) checks.push(unionCheck(type, facets.union));
  return checks;
}

/** The first violation reads like `the value "12" is greater than maxInclusive 10`. Throws a `SchemaFault`. */
export function facetCheck(type: PrimitiveType, facets: SimpleTypeFacets): FacetCheck {
  const checks = allChecks(type, facets);
  return (value) => {
    for (const check of checks) {
      const violation = check(value);
      if (violation !== undefined) return `the value ${quote(toLexical(type, value))} ${violation}`;
    }
    return undefined;
  };
}
