// §5.2, §6.2: which elements and attributes a DFDL schema document may hold. As an XSD validator would, this looks at
// the whole of each document, used or not.
import { quote } from "../diagnostics/errors.js";
import { attributeValue, locationOf, writtenName, type XmlAttribute, type XmlElement } from "../xml/index.js";
import { anyText, count, expression, integerIn, matching, ncName, nonEmpty, oneOf, orKeyword } from "./forms.js";
import { qName, words, xsdBoolean, type Form } from "./forms.js";
import { appinfoSource, dfdlNamespace, extensionNamespaces, isPropertyNamespace, xsdNamespace } from "./namespaces.js";
import { refuse, suggestion } from "./problems.js";
import { currentBinding, formProblem, type AnnotationPoint } from "./property-table.js";

interface Rule {
  readonly attributes?: Readonly<Record<string, Form>>;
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
const xsdRules: Record<string, Rule> = {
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

const test = { test: expression, testPattern: anyText, testKind: oneOf("expression pattern"), message: anyText };
const formatAnnotation = (point: AnnotationPoint): Rule => ({ ...holding("property*"), point });

const dfdlRules: Record<string, Rule> = {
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
  assert: { attributes: { ...test, failureType: oneOf("processingError recoverableError") } },
  discriminator: { attributes: test },
  newVariableInstance: { attributes: { ref: qName, defaultValue: anyText }, required: ["ref"] },
  setVariable: { attributes: { ref: qName, value: anyText }, required: ["ref"] },
};

/** What §5.2 reserves. */
const outsideSubset = words(`all any anyAttribute attribute attributeGroup complexContent simpleContent list key keyref
  unique notation redefine whiteSpace substitutionGroup`);

function own<Value>(table: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

function hint(name: string, candidates: readonly string[]): string {
  return outsideSubset.includes(name) ? ": it is outside the DFDL subset of XML Schema" : suggestion(name, candidates);
}

/** §6.1. Like Daffodil, this takes the DFDL namespace for the source too. */
export function isDfdlAppinfo(node: XmlElement): boolean {
  return (
    node.name === "appinfo" && (attributeValue(node, "source")?.trim().startsWith(appinfoSource.slice(0, -1)) ?? false)
  );
}

function propertyProblem(
  node: XmlElement,
  attribute: XmlAttribute,
  point: AnnotationPoint | undefined,
): string | undefined {
  const binding = currentBinding(attribute.name, attribute.value);
  if (!binding || point === undefined) return undefined;
  if (!binding.row.places.includes(point)) return `the property ${binding.name} is not allowed on ${writtenName(node)}`;
  return formProblem(binding);
}

function attributeProblem(node: XmlElement, attribute: XmlAttribute, rule: Rule): string | undefined {
  const { name, namespace, value } = attribute;
  const inXsd = node.namespace === xsdNamespace;
  if (namespace === "") {
    if (!inXsd && rule.point) return propertyProblem(node, attribute, rule.point);
    const form = inXsd && name === "id" ? ncName : own(rule.attributes, name);
    const problem = form?.(value);
    if (form) return problem && `the attribute ${name} of ${writtenName(node)} ${problem}`;
  } else if (extensionNamespaces.has(namespace) || (inXsd && namespace === dfdlNamespace)) {
    return propertyProblem(node, attribute, rule.point);
  } else if (namespace !== node.namespace) {
    return undefined;
  }
  const isProperty = rule.point !== undefined && currentBinding(name, value) !== undefined;
  const advice = isProperty ? `; write ${inXsd ? "dfdl:" : ""}${name}` : hint(name, Object.keys(rule.attributes ?? {}));
  return `the attribute ${writtenName(attribute)} is not allowed on ${writtenName(node)}${advice}`;
}

function checkContent(node: XmlElement, { content, children = [] }: Rule): void {
  let names = "";
  for (const child of node.children) {
    const sameLanguage =
      node.namespace === xsdNamespace ? child.namespace === xsdNamespace : isPropertyNamespace(child.namespace);
    if (!sameLanguage || !children.includes(child.name)) {
      refuse(
        child,
        `${writtenName(child)} is not allowed in ${writtenName(node)}${sameLanguage ? hint(child.name, children) : ""}`,
      );
    }
    names += `${child.name} `;
  }
  if (!content) return;
  if (/\S/.test(node.text)) refuse(node, `the text ${quote(node.text.trim())} is not allowed in ${writtenName(node)}`);
  if (!content.test(names)) {
    const found = names === "" ? "nothing" : quote(names.trim());
    refuse(
      node,
      `${writtenName(node)} holds ${found}, which has a part missing, repeated or out of order; it takes ${children.join(", ")}`,
    );
  }
}

function checkNode(node: XmlElement, rule: Rule): void {
  for (const attribute of node.attributes) {
    const problem = attributeProblem(node, attribute, rule);
    if (problem !== undefined) refuse(locationOf(node, attribute), problem);
  }
  for (const name of rule.required ?? []) {
    if (attributeValue(node, name) === undefined) refuse(node, `${writtenName(node)} needs the attribute ${name}`);
  }
  checkContent(node, rule);
  for (const child of node.children) {
    if (child.namespace !== xsdNamespace) checkNode(child, dfdlRules[child.name]);
    else if (child.name === "appinfo") checkAppinfo(child);
    else if (child.name !== "documentation")
      checkNode(child, xsdRules[`${node.name}/${child.name}`] ?? xsdRules[child.name]);
  }
}

function checkAppinfo(appinfo: XmlElement): void {
  if (!isDfdlAppinfo(appinfo)) return;
  for (const child of appinfo.children.filter(({ namespace }) => namespace === dfdlNamespace)) {
    const rule = own(dfdlRules, child.name);
    if (!rule)
      refuse(child, `${writtenName(child)} is not a DFDL annotation${suggestion(child.name, Object.keys(dfdlRules))}`);
    checkNode(child, rule);
  }
}

export function checkSyntax(schema: XmlElement): void {
  checkNode(schema, xsdRules.schema);
}
