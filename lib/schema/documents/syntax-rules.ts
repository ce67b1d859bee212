// §5.2, §6.2: which elements and attributes a DFDL schema document may hold.
import { anyText, count, expression, integerIn, matching, ncName, nonEmpty, oneOf, orKeyword } from "../forms.js";
import { qName, words, xsdBoolean, type Form } from "../forms.js";
import type { AnnotationPoint } from "../properties/property-table.js";

export interface Rule {
  readonly attributes?: Readonly<Record<string, Form>>;
  /** Whether it refuses the attributes of other namespaces too. */
  readonly closed?: boolean;
  readonly required?: readonly string[];
  /** Matches the names of the children, each followed by a space. */
  readonly content?: RegExp;
  /** The names that `content` mentions. */
  readonly children?: readonly string[];
  /** The annotation whose properties it may carry. */
  readonly point?: AnnotationPoint;
}

/** @param model a regular expression over the names of children, in which spaces mean nothing */
function holding(model: string): Pick<Rule, "content" | "children"> {
  const source = model.replace(/\w+| /g, (token) => (token === " " ? "" : `(?:${token} )`));
  return { content: new RegExp(`^${source}$`), children: model.match(/\w+/g) ?? [] };
}

const annotated = holding("annotation?");
const once = matching(/^\+?0*1$/, "1, as only elements repeat in DFDL");
const groupOccurs = { minOccurs: once, maxOccurs: once };
const qualification = oneOf("qualified unqualified");
const modelGroup = holding("annotation? (element|group|sequence|choice)*");
const elementContent = holding("annotation? (simpleType|complexType)?");
const declaration = {
  name: ncName,
  type: qName,
  default: anyText,
  fixed: anyText,
  nillable: xsdBoolean,
  block: anyText,
};
const complexType = holding("annotation? (sequence|choice|group)?");
const isFalse = matching(/^(false|0)$/, "false in a DFDL schema");
const simpleType: Rule = { ...holding("annotation? (restriction|union)"), point: "simpleType" };
const facet = (value: Form): Rule => ({ attributes: { value, fixed: xsdBoolean }, required: ["value"], ...annotated });

const facets: Record<string, Rule> = {
  length: facet(count),
  minLength: facet(count),
  maxLength: facet(count),
  pattern: facet(anyText),
  enumeration: { ...facet(anyText), point: "enumeration" },
  minInclusive: facet(anyText),
  minExclusive: facet(anyText),
  maxInclusive: facet(anyText),
  maxExclusive: facet(anyText),
  totalDigits: facet(integerIn(1, Infinity)),
  fractionDigits: facet(count),
};

/** A rule named "parent/child" is preferred to the rule named "child". */
export const xsdRules: Record<string, Rule> = {
  schema: {
    attributes: {
      targetNamespace: nonEmpty,
      elementFormDefault: qualification,
      attributeFormDefault: qualification,
      version: anyText,
      blockDefault: anyText,
      finalDefault: anyText,
    },
    ...holding("(include|import|annotation)* (element|simpleType|complexType|group|annotation)*"),
  },
  include: { attributes: { schemaLocation: anyText }, required: ["schemaLocation"], ...annotated },
  import: { attributes: { schemaLocation: anyText, namespace: anyText }, ...annotated },
  annotation: holding("(appinfo|documentation)*"),
  "schema/element": {
    attributes: { ...declaration, final: anyText, abstract: isFalse },
    required: ["name"],
    ...elementContent,
    point: "element",
  },
  element: {
    attributes: {
      ...declaration,
      ref: qName,
      form: qualification,
      minOccurs: count,
      maxOccurs: orKeyword(count, "unbounded"),
    },
    ...elementContent,
    point: "element",
  },
  "schema/complexType": {
    attributes: { name: ncName, mixed: isFalse, abstract: isFalse, block: anyText, final: anyText },
    required: ["name"],
    ...complexType,
  },
  complexType: { attributes: { mixed: isFalse }, ...complexType },
  "schema/group": { attributes: { name: ncName }, required: ["name"], ...holding("annotation? (sequence|choice)") },
  group: { attributes: { ref: qName, ...groupOccurs }, required: ["ref"], ...annotated, point: "group" },
  sequence: { attributes: groupOccurs, ...modelGroup, point: "sequence" },
  choice: { attributes: groupOccurs, ...modelGroup, point: "choice" },
  "schema/simpleType": { attributes: { name: ncName, final: anyText }, required: ["name"], ...simpleType },
  simpleType,
  restriction: {
    attributes: { base: qName },
    ...holding(`annotation? simpleType? (${Object.keys(facets).join("|")})*`),
  },
  union: {
    attributes: { memberTypes: (list) => words(list).map(qName).find(Boolean) },
    ...holding("annotation? simpleType*"),
  },
  ...facets,
};

const assertion: Rule = {
  attributes: {
    test: expression,
    testPattern: anyText,
    testKind: oneOf("expression pattern"),
    message: anyText,
    failureType: oneOf("processingError recoverableError"),
  },
  closed: true,
};
const formatAnnotation = (point: AnnotationPoint): Rule => ({ ...holding("property*"), point });

export const dfdlRules: Record<string, Rule> = {
  format: formatAnnotation("format"),
  element: formatAnnotation("element"),
  simpleType: formatAnnotation("simpleType"),
  sequence: formatAnnotation("sequence"),
  choice: formatAnnotation("choice"),
  group: formatAnnotation("group"),
  escapeScheme: formatAnnotation("escapeScheme"),
  property: { attributes: { name: qName }, required: ["name"] },
  defineFormat: { attributes: { name: ncName }, required: ["name"], ...holding("format") },
  defineEscapeScheme: { attributes: { name: ncName }, required: ["name"], ...holding("escapeScheme") },
  defineVariable: {
    attributes: { name: ncName, type: qName, defaultValue: anyText, external: xsdBoolean, predefined: xsdBoolean },
    required: ["name"],
  },
  assert: assertion,
  discriminator: assertion,
  newVariableInstance: { attributes: { ref: qName, defaultValue: anyText }, required: ["ref"] },
  setVariable: { attributes: { ref: qName, value: anyText }, required: ["ref"] },
};

/** What §5.2 reserves. */
export const outsideSubset =
  words(`all any anyAttribute attribute attributeGroup complexContent simpleContent list key keyref
  unique notation redefine whiteSpace substitutionGroup`);
